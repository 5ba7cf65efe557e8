package musiclist.command.audio;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import musiclist.api.StreamInfo;
import musiclist.api.Tag;
import musiclist.audio.FileDetails;
import musiclist.base.encoding.LegacyText;
import org.jspecify.annotations.Nullable;

/** What inspect has found in one file. */
record Inspection(Path file, long bytes, FileDetails found, LegacyText legacy) {
    static Inspection of(Path file, long bytes, FileDetails found, @Nullable Charset encoding) {
        List<String> legacyTexts = found.blocks().stream()
                .flatMap(block -> block.tags().stream())
                .filter(Tag::legacy)
                .map(Tag::value)
                .toList();
        return new Inspection(file, bytes, found, LegacyText.of(legacyTexts, encoding));
    }

    String text(Tag tag) {
        return tag.legacy() ? legacy.repair(tag.value()) : tag.value();
    }

    /** Returns the bits a second, or 0 where they are not known. */
    long bitRate() {
        StreamInfo stream = found.stream();
        return stream == null || stream.seconds() == 0 ? 0 : Math.round(stream.audioBytes() * 8 / stream.seconds());
    }
}
