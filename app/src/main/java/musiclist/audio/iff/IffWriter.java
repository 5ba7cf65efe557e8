package musiclist.audio.iff;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import musiclist.audio.block.Bytes;
import musiclist.audio.block.EditableBlock;
import musiclist.audio.block.FormatWriter;
import musiclist.audio.block.TagItem;
import musiclist.audio.block.WriterInput;
import musiclist.audio.id3.Id3Tag;
import musiclist.audio.id3.Id3v2;
import musiclist.audio.source.Findings;
import musiclist.audio.trailer.AudioEndCheck;
import musiclist.base.files.AtomicFile.Content;

/** Writes the tags of WAV and AIFF: an ID3 chunk, and the format's own text chunks where a file has them. */
public final class IffWriter implements FormatWriter {
    private static final Pattern ID = Pattern.compile("[ -~]{4}");

    private enum Role {
        ID3,
        TEXT,
        OTHER
    }

    private record Part(String id, long body, long size, Role role) {}

    private final WriterInput input;
    private final TextChunks kind;
    private final List<Part> chunks = new ArrayList<>();
    private final List<TagItem> texts = new ArrayList<>();
    private final long end;
    private Id3Tag tag = Id3Tag.NONE;
    private Bytes behindTag = Bytes.NONE;

    public IffWriter(WriterInput input, TextChunks kind) throws IOException {
        this.input = input;
        this.kind = kind;
        long at = Chunk.FILE_HEADER;
        while (at + 8 <= input.end() && chunks.size() < Findings.MAX_ITEMS) {
            Bytes header = input.read(at, 8);
            String id = header.slice(0, 4).text();
            long size = header.numberAt(4, 4, kind.order());
            if (!ID.matcher(id).matches() || size > input.end() - at - 8) {
                break;
            }
            chunks.add(new Part(id, at + 8, size, visit(id, at + 8, size)));
            at = Math.min(input.end(), at + 8 + size + size % 2);
        }
        end = at;
    }

    @Override
    public void requireIntact() throws IOException {
        Part audio = chunks.stream()
                .filter(chunk -> chunk.id.equals(kind == TextChunks.RIFF ? "data" : "SSND"))
                .findFirst()
                .orElseThrow(AudioEndCheck::unfinishedHeader);
        AudioEndCheck.requireEnd(input, end);
        // Some programs count the header in this size, or leave it out twice.
        long stated = 8 + input.read(4, 4).numberAt(0, 4, kind.order());
        if (stated < audio.body + audio.size - Chunk.FILE_HEADER
                || stated > input.end() + Chunk.FILE_HEADER
                || (audio.size == 0 && end < input.end())) {
            throw AudioEndCheck.unfinishedHeader();
        }
    }

    @Override
    public List<EditableBlock> blocks() {
        return texts.isEmpty() ? List.of(tag.block()) : List.of(tag.block(), new EditableBlock(kind, texts));
    }

    @Override
    public Content with(List<EditableBlock> blocks) throws IOException {
        List<Content> parts = new ArrayList<>();
        Set<Role> written = new HashSet<>();
        long size = 4;
        List<Part> places = new ArrayList<>(chunks);
        if (!blocks.get(0).items().isEmpty()) {
            places.add(new Part(kind == TextChunks.RIFF ? "id3 " : "ID3 ", 0, 0, Role.ID3));
        }
        for (Part chunk : places) {
            if (chunk.role == Role.OTHER) {
                parts.add(copy(chunk));
                size += 8 + chunk.size + chunk.size % 2;
            } else if (written.add(chunk.role)) {
                Bytes bytes = chunk.role == Role.ID3
                        ? kind.chunk(chunk.id, Bytes.join(tag.with(blocks.get(0)), behindTag))
                        : texts(blocks.get(1));
                parts.add(bytes);
                size += bytes.size();
            }
        }
        return WriterInput.join(
                input.read(0, Chunk.FILE_HEADER).patched(4, Bytes.number(size, 4, kind.order())),
                WriterInput.join(parts),
                input.from(end));
    }

    @Override
    public Map<String, Content> rest() {
        return Map.of(
                "the audio or another chunk",
                        WriterInput.join(chunks.stream()
                                .filter(chunk -> chunk.role == Role.OTHER)
                                .map(this::copy)
                                .toList()),
                "what follows the chunks", WriterInput.join(tag.padding(), behindTag, input.from(end)));
    }

    private Role visit(String id, long body, long size) throws IOException {
        if (id.equalsIgnoreCase("id3 ") && !has(Role.ID3)) {
            Bytes bytes = input.read(body, size);
            tag = Id3Tag.parse(bytes);
            behindTag = bytes.from(Id3v2.sizeAt(input.source(), body));
            return Role.ID3;
        }
        if (kind == TextChunks.AIFF && kind.knows(id)) {
            texts.add(kind.item(id, input.read(body, size)));
            return Role.TEXT;
        }
        if (kind == TextChunks.RIFF && id.equals("LIST") && size > 4 && input.matches(body, "INFO")) {
            readInfo(input.read(body + 4, size - 4));
            return Role.TEXT;
        }
        return Role.OTHER;
    }

    private void readInfo(Bytes list) {
        for (long at = 0; at < list.size(); ) {
            Bytes body = list.slice(at + 8, list.littleAt(at + 4, 4));
            texts.add(kind.item(list.slice(at, 4).text(), body));
            at += 8L + body.size();
            // Writers disagree about padding.
            at += body.size() % 2 == 1 && list.from(at).startsWith("\0") ? 1 : 0;
        }
    }

    private Bytes texts(EditableBlock block) {
        return kind == TextChunks.AIFF || block.items().isEmpty()
                ? block.raw()
                : kind.chunk("LIST", Bytes.join(Bytes.latin1("INFO"), block.raw()));
    }

    /** The last chunk of a file may lack its padding. */
    private Content copy(Part chunk) {
        long padded = chunk.body + chunk.size + chunk.size % 2;
        return WriterInput.join(
                input.range(chunk.body - 8, Math.min(padded, input.end())), Bytes.zeros(padded > input.end() ? 1 : 0));
    }

    private boolean has(Role role) {
        return chunks.stream().anyMatch(chunk -> chunk.role == role);
    }
}
