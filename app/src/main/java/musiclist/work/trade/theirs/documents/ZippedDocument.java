package musiclist.work.trade.theirs.documents;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The files within a document that is a zip file. Whatever is read from them counts towards the limit. */
final class ZippedDocument implements Closeable {
    private static final int START_BYTES = 64 << 10;

    private final ZipFile zip;
    private final DocumentLimits limits;

    ZippedDocument(byte[] bytes, DocumentLimits limits) throws IOException {
        this.limits = limits;
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
    }

    /** Returns the error for a workbook that a parser gave up on, or the refusal that made it give up. */
    static IOException damaged(Exception fault) {
        for (Throwable cause = fault; cause != null; ) {
            if (cause instanceof RefusedDocument refused) {
                return refused;
            }
            cause = cause instanceof XMLStreamException xml ? xml.getNestedException() : cause.getCause();
        }
        return new IOException(
                "it is a workbook that is damaged, cut short or of an unusual kind. Open it, and save it as .xlsx or CSV",
                fault);
    }

    /** Returns a parser that ignores a document type, and with it every entity that the file declares. */
    static XMLStreamReader xml(InputStream in) throws XMLStreamException {
        // The parser of the JDK prints some faults to standard error, and Aalto comes with the workbook library.
        XMLInputFactory factory = new com.fasterxml.aalto.stax.InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("com.ctc.wstx.lazyParsing", false);
        return factory.createXMLStreamReader(in);
    }

    /** Returns an attribute of the current element, in whichever namespace, or an empty text. */
    static String attribute(XMLStreamReader xml, String name) {
        for (int at = 0; at < xml.getAttributeCount(); at++) {
            if (xml.getAttributeLocalName(at).equals(name)) {
                return xml.getAttributeValue(at);
            }
        }
        return "";
    }

    List<String> names() {
        return entries().stream().map(ZipArchiveEntry::getName).toList();
    }

    boolean has(String name) {
        return names().stream().anyMatch(name::equalsIgnoreCase);
    }

    InputStream open(String name) throws IOException {
        for (ZipArchiveEntry entry : entries()) {
            if (entry.getName().equalsIgnoreCase(name)) {
                return unpacked(entry);
            }
        }
        throw new ZipException("no entry " + name);
    }

    /** Returns how a file starts, or an empty text if there is no such file. */
    String start(String name) throws IOException {
        if (!has(name)) {
            return "";
        }
        try (InputStream in = open(name)) {
            return new String(in.readNBytes(START_BYTES), ISO_8859_1);
        }
    }

    /** Unpacks all other files once and keeps nothing, so that a library can then read them within the limit. */
    void measureAllBut(Set<String> names) throws IOException {
        for (ZipArchiveEntry entry : entries()) {
            if (!names.contains(entry.getName())) {
                try (InputStream in = unpacked(entry)) {
                    in.transferTo(OutputStream.nullOutputStream());
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** The zip library does not compare checksums, and a changed digit would give another date. */
    private InputStream unpacked(ZipArchiveEntry entry) throws IOException {
        return limits.unpacked(new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("wrong checksum of " + entry.getName());
                }
                return count;
            }
        });
    }

    private List<ZipArchiveEntry> entries() {
        return Collections.list(zip.getEntries());
    }
}
