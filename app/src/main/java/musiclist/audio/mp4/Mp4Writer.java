package musiclist.audio.mp4;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import musiclist.audio.block.Bytes;
import musiclist.audio.block.EditableBlock;
import musiclist.audio.block.FileRefusedException;
import musiclist.audio.block.FormatWriter;
import musiclist.audio.block.WriterInput;
import musiclist.audio.trailer.AudioEndCheck;
import musiclist.base.files.AtomicFile.Content;

/** Writes the tags of an MP4 file. If that moves the audio, it corrects the stated positions of the chunks. */
public final class Mp4Writer implements FormatWriter {
    private static final int CHUNK_SAMPLE = 16;

    private final WriterInput input;
    private final MovieBox movie;
    private final MemoryBox.Run items;
    private long start = -1;
    private long end;
    private long boxesEnd;
    private boolean hasAbsolutePositions;

    public Mp4Writer(WriterInput input) throws IOException {
        this.input = input;
        for (long at = 0; at + 8 <= input.end(); ) {
            Bytes header = input.read(at, Math.min(16, input.end() - at));
            long size = header.bigAt(0, 4) == 1 ? header.bigAt(8, 8) : header.bigAt(0, 4);
            if (size < 8 || size > input.end() - at) {
                break;
            }
            visit(header.slice(4, 4).text(), at, size);
            at += size;
            boxesEnd = at;
        }
        if (start < 0) {
            throw new FileRefusedException("its moov box is missing or cut short");
        }
        movie = new MovieBox(
                MemoryBox.in(input.read(start, end - start)).atoms().get(0).body());
        items = movie.items();
    }

    @Override
    public List<EditableBlock> blocks() {
        return List.of(Mp4Items.parse(items.atoms()), UserDataTexts.parse(movie.texts()));
    }

    @Override
    public void requireIntact() throws IOException {
        if (input.matches(boxesEnd + 4, "mdat")) {
            throw AudioEndCheck.unfinishedHeader();
        }
        AudioEndCheck.requireEnd(input, boxesEnd);
        movie.withChunks(chunk -> {
            if (chunk < 0 || chunk > boxesEnd) {
                throw AudioEndCheck.cutShort();
            }
            return chunk;
        });
    }

    @Override
    public Content with(List<EditableBlock> blocks) {
        MovieBox tagged = movie.withItems(Bytes.join(Mp4Items.write(blocks.get(0)), items.tail()))
                .keepingTexts(MemoryBox.in(blocks.get(1).raw()).atoms());
        long growth = 8L + tagged.withChunks(chunk -> chunk).body().size() - (end - start);
        if (hasAbsolutePositions && growth != 0) {
            throw new FileRefusedException("it is a fragmented MP4 whose audio cannot be moved");
        }
        MovieBox next = tagged.withChunks(chunk -> chunk >= end ? chunk + growth : chunk);
        return WriterInput.join(input.range(0, start), new MemoryBox("moov", next.body()).bytes(), input.from(end));
    }

    @Override
    public Map<String, Content> rest() {
        List<Long> chunks = new ArrayList<>();
        MovieBox bare = movie.withItems(items.tail()).keepingTexts(List.of()).withChunks(chunk -> {
            chunks.add(chunk);
            return 0;
        });
        return Map.of(
                "the audio", WriterInput.join(input.range(0, start), input.from(end)),
                "the description of the tracks", bare.body(),
                "the positions of the audio",
                        out -> {
                            for (long chunk : chunks) {
                                Bytes.big(chunk >= end ? chunk - (end - start) : chunk, 8)
                                        .writeTo(out);
                                input.range(chunk, Math.min(chunk + CHUNK_SAMPLE, chunk < start ? start : input.end()))
                                        .writeTo(out);
                            }
                        });
    }

    private void visit(String type, long at, long size) throws IOException {
        if (type.equals("moov")) {
            if (start >= 0) {
                throw new FileRefusedException("it has two moov boxes");
            }
            start = at;
            end = at + size;
        }
        hasAbsolutePositions |=
                type.equals("mfra") || (type.equals("moof") && statesPositions(input.read(at + 8, size - 8)));
    }

    /** A fragment counts from its own start, unless a flag says that it gives a position in the file. */
    private static boolean statesPositions(Bytes fragment) {
        return MemoryBox.in(fragment).atoms().stream()
                .filter(atom -> atom.type().equals("traf"))
                .flatMap(track -> MemoryBox.in(track.body()).first("tfhd").stream())
                .anyMatch(header -> (header.body().at(3) & 1) != 0);
    }
}
