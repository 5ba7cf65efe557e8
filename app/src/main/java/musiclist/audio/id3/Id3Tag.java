package musiclist.audio.id3;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import musiclist.audio.block.Bytes;
import musiclist.audio.block.EditableBlock;
import musiclist.audio.block.FileRefusedException;
import musiclist.audio.block.TagItem;
import musiclist.audio.source.Findings;
import org.jspecify.annotations.Nullable;

/**
 * An ID3v2 tag for writing. Its frames keep their bytes, except that sizes in the wrong form are corrected and the
 * unsynchronisation of the whole tag is undone.
 *
 * @param padding all behind the last frame, which need not be zeros
 */
public record Id3Tag(int version, EditableBlock block, Bytes padding) {
    public static final Id3Tag NONE = new Id3Tag(4, new EditableBlock(new Id3Format(4), List.of()), Bytes.zeros(1024));

    private static final Pattern ID = Pattern.compile("[A-Za-z0-9]{3}[A-Za-z0-9 \0]?");

    /** Reads the tag with which the bytes begin. */
    public static Id3Tag parse(Bytes tag) {
        int version = tag.at(3);
        int flags = tag.at(5);
        if (!tag.startsWith("ID3") || version < 2 || version > 4 || (version == 2 && (flags & Id3v2.EXTENDED) != 0)) {
            throw new FileRefusedException("its ID3v2 tag is of an unknown kind");
        }
        Bytes body = tag.slice(Id3v2.HEADER, Id3v2.syncSafe((int) tag.bigAt(6, 4)));
        boolean unsynchronised = (flags & Id3v2.UNSYNCHRONISED) != 0;
        if (unsynchronised && version < 4) {
            body = resynchronise(body);
        }
        if ((flags & Id3v2.EXTENDED) != 0
                && !ID.matcher(body.slice(0, 4).text()).matches()) {
            // It holds a checksum and sizes that the change would make wrong, and no tags.
            body = body.from(version == 4 ? Id3v2.syncSafe((int) body.bigAt(0, 4)) : body.bigAt(0, 4) + 4);
        }
        Id3Tag stated = walk(body, version, version == 4, unsynchronised);
        // Writers mix up the plain sizes of version 2.3 and the seven-bit ones of 2.4.
        Id3Tag other = stated != null && stated.isClean() ? null : walk(body, version, version != 4, unsynchronised);
        Id3Tag best = other != null && (stated == null || other.isClean()) ? other : stated;
        if (best == null) {
            throw new FileRefusedException("its ID3v2 tag is damaged, and the frames behind the damage would be lost");
        }
        return best;
    }

    public Bytes with(EditableBlock next) {
        Bytes body = Bytes.join(next.raw(), padding);
        return Bytes.join(Bytes.latin1("ID3"), Bytes.big(version, 1), Bytes.zeros(2), syncSafe(body.size()), body);
    }

    /** A tag behind the audio is found by its footer. */
    public Bytes withFooter(EditableBlock next) {
        Bytes tag = with(next).patched(5, Bytes.big(Id3v2.FOOTER, 1));
        return Bytes.join(tag, Bytes.latin1("3DI"), tag.slice(3, Id3v2.HEADER - 3));
    }

    static Bytes frame(int version, String id, long flags, Bytes body) {
        return version == 2
                ? Bytes.join(Bytes.latin1(id), Bytes.big(body.size(), 3), body)
                : Bytes.join(
                        Bytes.latin1(id),
                        version == 4 ? syncSafe(body.size()) : Bytes.big(body.size(), 4),
                        Bytes.big(flags, 2),
                        body);
    }

    static Bytes resynchronise(Bytes bytes) {
        return Bytes.latin1(bytes.text().replace("\377\0", "\377"));
    }

    private boolean isClean() {
        return padding.isZeros();
    }

    /** Returns null unless frames fill the body up to its padding. */
    private static @Nullable Id3Tag walk(Bytes body, int version, boolean sevenBits, boolean unsynchronised) {
        int header = version == 2 ? 6 : Id3v2.HEADER;
        List<TagItem> items = new ArrayList<>();
        Bytes rest = body;
        while (rest.size() >= header && rest.at(0) != 0) {
            String id = rest.slice(0, version == 2 ? 3 : 4).text();
            long size = version == 2 ? rest.bigAt(3, 3) : rest.bigAt(4, 4);
            if (version > 2 && sevenBits) {
                size = (size & 0x80808080L) == 0 ? Id3v2.syncSafe((int) size) : Long.MAX_VALUE;
            }
            if (!ID.matcher(id).matches() || size > rest.size() - header || items.size() == Findings.MAX_ITEMS) {
                return null;
            }
            long flags = version == 2
                    ? 0
                    : rest.bigAt(8, 2) | (version == 4 && unsynchronised ? FrameFlags.UNSYNCHRONISED : 0);
            items.add(new Id3Frame(version, id, flags, rest.slice(header, size)).item());
            rest = rest.from(header + size);
        }
        return new Id3Tag(version, new EditableBlock(new Id3Format(version), items), rest);
    }

    private static Bytes syncSafe(long size) {
        return Bytes.big((size & 0x7F) | (size << 1 & 0x7F00) | (size << 2 & 0x7F0000) | (size << 3 & 0x7F000000), 4);
    }
}
