package musiclist.base.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZOutputFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Builds archives in which each file holds "content N", by its position, and a name that ends in a slash is a folder. */
final class SampleArchives {
    static final FileTime TIME = FileTime.from(Instant.parse("2001-02-03T04:05:06Z"));

    private SampleArchives() {}

    static byte[] of(String kind, String... names) throws IOException {
        return switch (kind) {
            case "zip" -> zip(out -> {}, entry -> {}, names);
            case "zip64" -> zip(out -> out.setUseZip64(Zip64Mode.Always), entry -> {}, names);
            case "7z" -> sevenZip(null, names);
            default ->
                compressed(
                        kind,
                        tar(
                                "UTF-8",
                                Arrays.stream(names)
                                        .map(name -> new TarArchiveEntry(name, true))
                                        .toArray(TarArchiveEntry[]::new)));
        };
    }

    static byte[] zip(Consumer<ZipArchiveOutputStream> setUp, Consumer<ZipArchiveEntry> change, String... names)
            throws IOException {
        SeekableInMemoryByteChannel channel = new SeekableInMemoryByteChannel();
        try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(channel)) {
            setUp.accept(out);
            for (int at = 0; at < names.length; at++) {
                ZipArchiveEntry entry = new ZipArchiveEntry(names[at]);
                entry.setLastModifiedTime(TIME);
                change.accept(entry);
                out.putArchiveEntry(entry);
                out.write(content(names[at], at));
                out.closeArchiveEntry();
            }
            out.finish();
            return Arrays.copyOf(channel.array(), (int) channel.size());
        }
    }

    static byte[] sevenZip(char @Nullable [] password, String... names) throws IOException {
        SeekableInMemoryByteChannel channel = new SeekableInMemoryByteChannel();
        try (SevenZOutputFile out = new SevenZOutputFile(channel, password)) {
            for (int at = 0; at < names.length; at++) {
                SevenZArchiveEntry entry = new SevenZArchiveEntry();
                entry.setName(names[at]);
                entry.setDirectory(names[at].endsWith("/"));
                entry.setLastModifiedTime(TIME);
                out.putArchiveEntry(entry);
                out.write(content(names[at], at));
                out.closeArchiveEntry();
            }
            out.finish();
            return Arrays.copyOf(channel.array(), (int) channel.size());
        }
    }

    static byte[] tar(String encoding, TarArchiveEntry... entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream out = new TarArchiveOutputStream(bytes, encoding)) {
            out.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            for (int at = 0; at < entries.length; at++) {
                byte[] content = entries[at].getLinkFlag() == '0' ? content(entries[at].getName(), at) : new byte[0];
                entries[at].setSize(content.length);
                entries[at].setModTime(TIME);
                entries[at].setMode(06777);
                out.putArchiveEntry(entries[at]);
                out.write(content);
                out.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
    }

    static byte[] compressed(String kind, byte[] plain) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = switch (kind) {
            case "gz" -> new GZIPOutputStream(bytes);
            case "bz2" -> new BZip2CompressorOutputStream(bytes, 1);
            case "xz" -> new XZOutputStream(bytes, new LZMA2Options(0));
            default -> bytes;
        }) {
            out.write(plain);
        }
        return bytes.toByteArray();
    }

    private static byte[] content(String name, int position) {
        return name.endsWith("/") ? new byte[0] : ("content " + position).getBytes(UTF_8);
    }
}
