package musiclist.audio.jaudiotagger;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import musiclist.api.AudioContent;
import musiclist.api.StreamInfo;
import musiclist.api.Tag;
import musiclist.api.TagBlock;
import musiclist.audio.source.TagText;
import org.jaudiotagger.audio.AudioFile;
import org.jaudiotagger.audio.AudioHeader;
import org.jaudiotagger.tag.FieldKey;
import org.jaudiotagger.tag.KeyNotFoundException;
import org.jspecify.annotations.Nullable;

/** Translates jaudiotagger's result. */
final class JaudiotaggerContent {
    private static final Map<String, FieldKey> FIELDS = new TreeMap<>(Map.of(
            "TITLE",
            FieldKey.TITLE,
            "ARTIST",
            FieldKey.ARTIST,
            "ALBUM",
            FieldKey.ALBUM,
            "ALBUMARTIST",
            FieldKey.ALBUM_ARTIST,
            "DATE",
            FieldKey.YEAR,
            "TRACKNUMBER",
            FieldKey.TRACK,
            "DISCNUMBER",
            FieldKey.DISC_NO,
            "GENRE",
            FieldKey.GENRE));

    private JaudiotaggerContent() {}

    static AudioContent of(AudioFile file, String format) {
        List<Tag> tags = new ArrayList<>();
        for (Map.Entry<String, FieldKey> field : FIELDS.entrySet()) {
            for (String value : valuesOf(file, field.getValue())) {
                if (isTrustworthy(field.getKey(), value)) {
                    tags.add(new Tag(field.getKey(), value, false));
                }
            }
        }
        List<TagBlock> blocks = tags.isEmpty() ? List.of() : List.of(new TagBlock(format, tags, false));
        return new AudioContent(streamOf(file.getAudioHeader(), format), blocks, false);
    }

    /** The library gives 0 for a number that is not set, and replaces the bytes that it cannot decode. */
    private static boolean isTrustworthy(String name, @Nullable String value) {
        return value != null
                && value.indexOf('\uFFFD') < 0
                && value.indexOf('\0') < 0
                && !(name.endsWith("NUMBER") && value.equals("0"));
    }

    private static List<String> valuesOf(AudioFile file, FieldKey key) {
        try {
            return file.getTag() == null ? List.of() : file.getTag().getAll(key);
        } catch (KeyNotFoundException | UnsupportedOperationException e) {
            return List.of();
        }
    }

    private static StreamInfo streamOf(AudioHeader header, String format) {
        int channels = TagText.number(header.getChannels());
        return new StreamInfo(
                format,
                header.getPreciseTrackLength(),
                0,
                header.getSampleRateAsNumber(),
                channels >= 0 ? channels : header.getChannels().equals("Mono") ? 1 : 2,
                header.isLossless() ? header.getBitsPerSample() : 0,
                header.isLossless(),
                requireNonNullElse(header.getAudioDataLength(), 0L),
                null);
    }
}
