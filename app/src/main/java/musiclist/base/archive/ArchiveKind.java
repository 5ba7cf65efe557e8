package musiclist.base.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.tukaani.xz.XZInputStream;

/** Tells the kind of an archive by its content, and starts its reader. */
final class ArchiveKind {
    private ArchiveKind() {}

    static ItemReader reader(SeekableByteChannel file, Runnable tick) throws IOException {
        byte[] bytes = Channels.newInputStream(file).readNBytes(TarItems.RECORD);
        String head = new String(bytes, ISO_8859_1);
        InputStream in = new BufferedInputStream(Channels.newInputStream(file.position(0)), 1 << 16);
        if (TarItems.isHeader(bytes)) {
            return new TarItems(in, tick);
        } else if (head.startsWith("\037\213")) {
            return new TarItems(
                    GzipCompressorInputStream.builder()
                            .setInputStream(in)
                            .setDecompressConcatenated(true)
                            .get(),
                    tick);
        } else if (head.startsWith("BZh")) {
            return new TarItems(new BZip2CompressorInputStream(in, true), tick);
        } else if (head.startsWith("\3757zXZ\0")) {
            return new TarItems(new XZInputStream(in, ItemReader.MEMORY_LIMIT_KIB), tick);
        } else if (head.startsWith("7z\274\257\047\034")) {
            return new SevenZipItems(file);
        } else if (head.startsWith("Rar!\032")) {
            throw UnusableArchiveException.rar();
        } else if (head.startsWith("(\265/\375")) {
            throw UnusableArchiveException.unsupported("it is compressed with Zstandard, which ml cannot read");
        } else if (head.startsWith("PK") || ZipEnd.find(file) != null) {
            return new ZipItems(file);
        }
        throw UnusableArchiveException.damaged(whatElse(head));
    }

    private static String whatElse(String head) {
        if (head.isEmpty()) {
            return "the file is empty";
        }
        return head.matches("(?is).{0,100}<(!doctype html|html).*")
                ? "the file holds a web page"
                : "the file does not start as a zip, 7z or tar archive does";
    }
}
