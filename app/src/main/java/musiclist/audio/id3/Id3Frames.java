package musiclist.audio.id3;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.InflaterInputStream;
import musiclist.api.AudioSource;
import musiclist.api.Tag;
import musiclist.api.TagBlock;
import musiclist.audio.source.Findings;
import musiclist.audio.source.InspectionData;
import musiclist.audio.source.Ranges;
import musiclist.audio.source.TagText;
import org.jspecify.annotations.Nullable;

/** Walks the frames of one ID3v2 tag. For a scan it reads those with text and steps over the others. */
final class Id3Frames {
    private static final String[] KINDS = {"ID3v2.2", "ID3v2.3", "ID3v2.4"};
    private static final String MISNAMED = "????";
    private static final int BINARY_HEAD = 1024;
    private static final int REMARK_HEAD = 2048;
    private static final int MOST_REMARKS = 16;

    private final AudioSource source;
    private final long end;
    private final int version;
    private final boolean unsynchronised;
    private final Findings found;
    private final int headerSize;
    private final List<Tag> tags = new ArrayList<>();
    private boolean cover;
    private int remarks;

    Id3Frames(AudioSource source, long end, int version, boolean unsynchronised, Findings found) {
        this.source = source;
        this.end = end;
        this.version = version;
        this.unsynchronised = unsynchronised;
        this.found = found;
        this.headerSize = version == 2 ? 6 : 10;
    }

    TagBlock readFrom(long position) throws IOException {
        long at = position;
        for (int count = 0; count < Findings.MAX_ITEMS && at + headerSize <= end; count++) {
            ByteBuffer header = source.read(at, headerSize);
            int idLength = idLength(header);
            at += headerSize;
            if (idLength == 0 && !isMisnamed(header, at)) {
                break;
            }
            String id = idLength == 0 ? MISNAMED : TagText.latin1(header, 0, idLength);
            long size = sizeOf(header, at);
            if (idLength == 0 || size > end - at || (version > 2 && header.get(9) != 0)) {
                found.irregular();
            }
            cover |= id.equals("APIC") || id.equals("PIC");
            if (size <= end - at) {
                readFrame(id, version == 2 ? 0 : header.get(9), at, size);
            }
            at += size;
        }
        return new TagBlock(KINDS[version - 2], tags, cover);
    }

    boolean startsAt(long position) throws IOException {
        return position + headerSize <= end && idLength(source.read(position, headerSize)) > 0;
    }

    /** Tells a frame with an illegal name from padding and stray bytes, by the frame that follows it. */
    private boolean isMisnamed(ByteBuffer header, long body) throws IOException {
        return header.get(0) != 0 && startsAt(body + sizeOf(header, body));
    }

    /** Some writers leave the three-letter names of version 2.2 in a later tag. */
    private int idLength(ByteBuffer header) {
        if (!isIdLetter(header.get(0)) || !isIdLetter(header.get(1)) || !isIdLetter(header.get(2))) {
            return 0;
        }
        if (version == 2 || header.get(3) == 0 || header.get(3) == ' ') {
            return 3;
        }
        return isIdLetter(header.get(3)) ? 4 : 0;
    }

    private static boolean isIdLetter(byte letter) {
        return (letter >= 'A' && letter <= 'Z') || (letter >= '0' && letter <= '9') || (letter >= 'a' && letter <= 'z');
    }

    /** Writers mix up the plain sizes of version 2.3 and the seven-bit ones of 2.4, so what follows decides. */
    private long sizeOf(ByteBuffer header, long body) throws IOException {
        if (version == 2) {
            return header.getInt(2) & 0xFFFFFF;
        }
        long plain = Ranges.u32(header, 4);
        if (plain < 0x80 || (plain & 0x80808080L) != 0) {
            return plain;
        }
        long safe = Id3v2.syncSafe((int) plain);
        long stated = version == 4 ? safe : plain;
        long other = version == 4 ? plain : safe;
        if (startsAt(body + stated) || isPadding(body + stated)) {
            return stated;
        }
        return startsAt(body + other) || (version == 4 && isPadding(body + other)) ? other : stated;
    }

    private boolean isPadding(long position) throws IOException {
        if (position > end) {
            return false;
        }
        ByteBuffer bytes = Ranges.upTo(source, position, headerSize, end);
        return bytes.equals(ByteBuffer.allocate(bytes.limit()));
    }

    private void readFrame(String id, int flags, long at, long size) throws IOException {
        InspectionData inspection = found.inspection();
        if (id.charAt(0) == 'T') {
            ByteBuffer body = found.admits(id, size - 1) ? unpack(id, flags, source.read(at, (int) size)) : null;
            if (body != null) {
                Id3Text.read(id, body, tags);
            }
        } else if (inspection != null) {
            boolean whole = OtherFrames.holdsText(id) || flags != 0 || unsynchronised;
            int wanted = (int) Math.min(size, whole ? Findings.MAX_TEXT : BINARY_HEAD);
            ByteBuffer body = found.admits(id, wanted) ? unpack(id, flags, source.read(at, wanted)) : null;
            if (body == null) {
                tags.add(inspection.binary(id, "", size));
            } else {
                OtherFrames.read(id, body, size - wanted + body.limit(), tags, inspection);
            }
        } else if (OtherFrames.isRemark(id)) {
            readStartOfRemark(id, flags, at, size);
        }
    }

    /** A scan keeps only the start of a comment. A compressed one is left out, since its start cannot be read alone. */
    private void readStartOfRemark(String id, int flags, long at, long size) throws IOException {
        if (!FrameFlags.isCompressed(version, flags) && remarks++ < MOST_REMARKS) {
            ByteBuffer body = unpack(id, flags, source.read(at, (int) Math.min(size, REMARK_HEAD)));
            if (body != null && OtherFrames.canBeRemark(body)) {
                OtherFrames.readRemark(id, body, tags);
            }
        }
    }

    /** Returns a frame's plain content, or null if it is encrypted or has none. */
    private @Nullable ByteBuffer unpack(String id, int flags, ByteBuffer stored) {
        boolean escaped = version == 4 && (unsynchronised || (flags & FrameFlags.UNSYNCHRONISED) != 0);
        ByteBuffer body = escaped ? Id3v2.resynchronise(stored) : stored;
        int skipped = FrameFlags.prefixSize(version, flags);
        if (FrameFlags.isEncrypted(version, flags) || body.limit() <= skipped) {
            return null;
        }
        body = skipped == 0 ? body : body.slice(skipped, body.limit() - skipped);
        return FrameFlags.isCompressed(version, flags) ? inflate(id, body) : body;
    }

    private ByteBuffer inflate(String id, ByteBuffer packed) {
        InputStream bytes = new ByteArrayInputStream(packed.array(), packed.arrayOffset(), packed.limit());
        try (InputStream in = new InflaterInputStream(bytes)) {
            byte[] plain = found.admits(id, 0) ? in.readNBytes(Findings.MAX_TEXT + 2) : new byte[0];
            return found.admits(id, plain.length - 1L) ? ByteBuffer.wrap(plain) : ByteBuffer.allocate(0);
        } catch (IOException e) {
            found.problem("the compressed tag " + id + " is damaged");
            return ByteBuffer.allocate(0);
        }
    }
}
