package musiclist.audio.ogg;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import musiclist.audio.block.Bytes;
import musiclist.audio.block.EditableBlock;
import musiclist.audio.block.FileRefusedException;
import musiclist.audio.block.FormatWriter;
import musiclist.audio.block.WriterInput;
import musiclist.audio.source.Findings;
import musiclist.audio.trailer.AudioEndCheck;
import musiclist.audio.trailer.Trailer;
import musiclist.audio.vorbis.VorbisItems;
import musiclist.base.files.AtomicFile.Content;

/** Writes the comments of Vorbis, Opus or Speex, which are the second packet. Later pages are renumbered as needed. */
public final class OggWriter implements FormatWriter {
    private static final Map<String, String> SIGNATURES =
            Map.of("VORBIS", VorbisReader.COMMENT_SIGNATURE, "OPUS", "OpusTags", "SPEEX", "");
    private static final int LONGEST_PAGE = 65_307;

    private final WriterInput input;
    private final String signature;
    private final WholeOggPage first;
    private final WholeOggPage last;
    private final long audio;
    private final VorbisItems comments;

    /** What follows the comments on their last page. */
    private final List<Bytes> following = new ArrayList<>();

    public OggWriter(WriterInput input, String format) throws IOException {
        this.input = input;
        String known = SIGNATURES.get(format);
        if (known == null) {
            throw FileRefusedException.unwritable("Ogg " + format);
        }
        signature = known;
        first = headerPage(0);
        List<Bytes> packet = new ArrayList<>();
        WholeOggPage page = first;
        long at = first.bytes().size();
        while (!endsPacket(packet)) {
            page = headerPage(at);
            if (page.serial() != first.serial() || first.segments().size() != 1) {
                throw new FileRefusedException("its audio shares the Ogg file with another stream");
            }
            page.segments().forEach(segment -> (endsPacket(packet) ? following : packet).add(segment));
            at += page.bytes().size();
            WriterInput.requireSmall(at);
        }
        last = page;
        audio = at;
        if (!Bytes.join(packet).startsWith(signature)) {
            throw new FileRefusedException("its comment header is missing");
        }
        comments = VorbisItems.parse(Bytes.join(packet).from(signature.length()));
    }

    /** A recorded broadcast has no closing page, but like any whole file it ends with a whole page. */
    @Override
    public void requireIntact() throws IOException {
        long end = Trailer.read(input.source(), new Findings()).start();
        long from = Math.max(0, end - 2L * LONGEST_PAGE);
        String tail = input.read(from, end - from).text();
        for (int at = tail.lastIndexOf("OggS"); at >= 0; at = tail.lastIndexOf("OggS", at - 1)) {
            WholeOggPage page = WholeOggPage.at(input, from + at);
            if (page != null && (from + at + page.bytes().size() == end || (page.flags() & WholeOggPage.LAST) != 0)) {
                return;
            }
        }
        throw AudioEndCheck.cutShort();
    }

    @Override
    public List<EditableBlock> blocks() {
        return List.of(new EditableBlock(VorbisItems.Kind.OGG, comments.fields()));
    }

    @Override
    public Content with(List<EditableBlock> blocks) {
        List<List<Bytes>> groups = paginate(
                Bytes.join(Bytes.latin1(signature), comments.with(blocks.get(0).items())));
        List<Content> parts = new ArrayList<>(List.of(first.bytes()));
        for (int at = 0; at < groups.size(); at++) {
            boolean closing = at == groups.size() - 1;
            int flags = (at > 0 && !endsPacket(groups.get(at - 1)) ? WholeOggPage.CONTINUED : 0)
                    | (closing ? last.flags() & WholeOggPage.LAST : 0);
            boolean endsAny = groups.get(at).stream().anyMatch(segment -> segment.size() < OggPage.FULL);
            long granule = !endsAny ? -1 : closing ? last.granule() : 0;
            parts.add(WholeOggPage.of(flags, granule, first.serial(), first.sequence() + 1 + at, groups.get(at))
                    .bytes());
        }
        long shift = first.sequence() + groups.size() - last.sequence();
        parts.add(
                shift == 0 ? input.from(audio) : pages(page -> page.moved(shift).bytes(), true));
        return WriterInput.join(parts);
    }

    @Override
    public Map<String, Content> rest() {
        return Map.of(
                "the stream's first header", first.bytes(),
                "the vendor string", comments.with(List.of()),
                "the audio", WriterInput.join(segments(following), pages(this::comparable, false)));
    }

    private List<List<Bytes>> paginate(Bytes packet) {
        List<List<Bytes>> groups = new ArrayList<>();
        for (int at = 0; at <= packet.size(); at += OggPage.FULL) {
            if (at % (OggPage.FULL * OggPage.FULL) == 0) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(packet.slice(at, Math.min(OggPage.FULL, packet.size() - at)));
        }
        if (groups.get(groups.size() - 1).size() + following.size() > OggPage.FULL) {
            groups.add(new ArrayList<>());
        }
        groups.get(groups.size() - 1).addAll(following);
        return groups;
    }

    /** Returns all behind the comments, with each page of this stream in another form. */
    private Content pages(Function<WholeOggPage, Content> form, boolean mustReachAll) {
        return out -> {
            long at = audio;
            boolean ended = (last.flags() & WholeOggPage.LAST) != 0;
            for (WholeOggPage page = WholeOggPage.at(input, at);
                    page != null && !ended;
                    page = WholeOggPage.at(input, at)) {
                boolean own = page.serial() == first.serial();
                (own ? form.apply(page) : page.bytes()).writeTo(out);
                ended = own && (page.flags() & WholeOggPage.LAST) != 0;
                at += page.bytes().size();
            }
            if (mustReachAll && !ended && input.end() - at > LONGEST_PAGE) {
                throw new FileRefusedException("its Ogg pages are damaged, so they cannot be renumbered");
            }
            input.from(at).writeTo(out);
        };
    }

    /** Returns a page in a form that renumbering does not change, but a gap in the numbers or a wrong checksum does. */
    private Content comparable(WholeOggPage page) {
        long gap = page.sequence() - last.sequence();
        Content segments = segments(page.segments());
        return page.granule() <= 0 && gap == 1
                ? segments
                : WriterInput.join(
                        Bytes.big(page.flags(), 1),
                        Bytes.big(page.granule(), 8),
                        Bytes.big(gap, 8),
                        Bytes.big(page.error(), 4),
                        segments);
    }

    private static Content segments(List<Bytes> segments) {
        return out -> {
            for (Bytes segment : segments) {
                out.write(segment.size());
                segment.writeTo(out);
            }
        };
    }

    private WholeOggPage headerPage(long at) throws IOException {
        WholeOggPage page = WholeOggPage.at(input, at);
        if (page == null || page.error() != 0) {
            throw new FileRefusedException("its Ogg header pages are damaged");
        }
        return page;
    }

    private static boolean endsPacket(List<Bytes> segments) {
        return !segments.isEmpty() && segments.get(segments.size() - 1).size() < OggPage.FULL;
    }
}
