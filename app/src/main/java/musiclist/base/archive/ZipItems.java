package musiclist.base.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import musiclist.base.archive.StoredItem.Spelling;
import musiclist.base.text.FileNames;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.jspecify.annotations.Nullable;

/** Reads a zip by the directory at its end. */
final class ZipItems implements ItemReader {
    private final ZipFile zip;
    private final Iterator<ZipArchiveEntry> entries;
    private @Nullable ZipArchiveEntry current;

    ZipItems(SeekableByteChannel file) throws IOException {
        ZipEnd end = ZipEnd.find(file);
        if (end == null) {
            throw UnusableArchiveException.cutShort();
        }
        if (end.isSplit()) {
            throw UnusableArchiveException.split();
        }
        zip = ZipFile.builder()
                .setSeekableByteChannel(file)
                .setCharset(ISO_8859_1)
                .get();
        List<ZipArchiveEntry> all = Collections.list(zip.getEntriesInPhysicalOrder());
        // The library takes a damaged record for the end of the directory.
        if (!end.allows(all.size())) {
            throw UnusableArchiveException.damaged("a part of its list of entries is lost");
        }
        entries = all.iterator();
    }

    @Override
    public @Nullable StoredItem next() throws IOException {
        if (!entries.hasNext()) {
            return null;
        }
        ZipArchiveEntry entry = entries.next();
        current = entry;
        requireReadable(entry);
        boolean unicode = entry.getNameSource() == ZipArchiveEntry.NameSource.UNICODE_EXTRA_FIELD;
        byte[] raw = entry.getRawName();
        String text = unicode ? entry.getName() : FileNames.fromBytes(raw, 0, raw.length);
        unicode |= entry.getGeneralPurposeBit().usesUTF8ForNames() && !FileNames.hasEscapes(text);
        Spelling bytes =
                entry.getPlatform() == ZipArchiveEntry.PLATFORM_UNIX ? Spelling.UNIX_BYTES : Spelling.DOS_BYTES;
        boolean folder = entry.getSize() == 0
                && (text.endsWith("/") || text.endsWith("\\") || (entry.getExternalAttributes() & 0x10) != 0);
        return new StoredItem(
                unicode ? text : new String(raw, ISO_8859_1),
                unicode ? Spelling.UNICODE : bytes,
                StoredItem.ItemType.ofUnixMode(entry.getUnixMode(), folder),
                entry.getSize(),
                entry.getLastModifiedTime(),
                entry.getCrc(),
                "");
    }

    private void requireReadable(ZipArchiveEntry entry) throws UnusableArchiveException {
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw UnusableArchiveException.encrypted();
        }
        ZipMethod method = ZipMethod.getMethodByCode(entry.getMethod());
        // Zstandard needs a native library that is not shipped.
        if (!zip.canReadEntryData(entry) || method == ZipMethod.ZSTD || method == ZipMethod.ZSTD_DEPRECATED) {
            throw UnusableArchiveException.unsupported("it uses the compression method "
                    + (method == null ? entry.getMethod() : method) + ", which ml cannot read");
        }
    }

    @Override
    public InputStream content() throws IOException {
        return zip.getInputStream(requireNonNull(current));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
