package musiclist.audio.rewrite;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import musiclist.api.Tag;
import musiclist.audio.AudioReader;
import musiclist.audio.FileDetails;
import musiclist.audio.block.EditableBlock;
import musiclist.audio.block.FileRefusedException;
import musiclist.audio.block.Picture;
import musiclist.audio.names.TagNames;
import musiclist.base.files.AtomicFile;
import musiclist.base.platform.BusyFiles;
import musiclist.base.report.UsageError;
import org.jspecify.annotations.Nullable;

/** Reads the tags of one file and writes them to another of any format, for a conversion. */
public final class TagSets {
    /** These ID3 frames state the length, size and type of the one file. */
    private static final Set<String> ABOUT_THE_FILE = Set.of("TLEN", "TSIZ", "TFLT");

    private final AudioReader reader;

    public TagSets(AudioReader reader) {
        this.reader = reader;
    }

    /**
     * Reads a file of any format that ml reads.
     *
     * @param legacy the code page that ml.ini names
     */
    public TagSet read(Path file, @Nullable Charset legacy) throws IOException {
        FileDetails details = reader.examine(file);
        List<EditableBlock> blocks = TaggedFile.blocksOf(file, details);
        List<Tag> tags = new ArrayList<>();
        List<String> unread = new ArrayList<>();
        for (EditableBlock block : blocks) {
            Set<String> known = namesOf(tags);
            block.names().stream()
                    .filter(name -> !known.contains(name))
                    .forEach(name -> tags.addAll(block.portable(name)));
            unread.addAll(block.unportable());
        }
        // If the file has editable blocks, only standard names are added: an atom such as stik means nothing elsewhere.
        Set<String> known =
                tags.stream().map(tag -> TagNames.standard(tag.name())).collect(Collectors.toSet());
        ReadTags.of(details).stream()
                .filter(tag -> !known.contains(tag.name())
                        && (blocks.isEmpty() || TagNames.usual().contains(tag.name())))
                .forEach(tags::add);
        tags.removeIf(tag -> tag.value().isBlank() || ABOUT_THE_FILE.contains(tag.name()));
        List<Picture> pictures = blocks.stream()
                .map(EditableBlock::pictures)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());

        return new TagSet(TrackTotals.apart(TagValues.repaired(tags, legacy)), pictures, unread);
    }

    /**
     * Writes a set into a file outside the roots, without a journal. Its names replace those of the file,
     * and its pictures, if it has any, replace the file's.
     *
     * @return what the file cannot hold, each in a few words for a warning
     * @throws FileRefusedException if the file can take no tags at all. It is then as it was.
     */
    public List<String> write(Path file, TagSet set) throws IOException {
        List<String> lost = new ArrayList<>();
        Path draft = AtomicFile.draftBeside(file);
        try {
            try (TaggedFile old = TaggedFile.open(file, reader.examine(file))) {
                old.requireIntact();
                EditableTags next = withPictures(withText(old.tags(), set.tags(), lost), set.pictures(), lost);
                WriteCheck.write(old, next, draft, reader);
            }
            BusyFiles.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            BusyFiles.delete(draft);
        }
        return lost;
    }

    private static EditableTags withText(EditableTags old, List<Tag> values, List<String> lost) {
        Map<String, List<Tag>> wanted = new LinkedHashMap<>();
        for (Tag tag : values) {
            Tag stored = old.main().format().renamed(tag);
            wanted.computeIfAbsent(TagNames.own(stored.name()), name -> new ArrayList<>())
                    .add(stored);
        }
        TrackTotals.join(wanted, old.main());
        EditableTags tags = old;
        for (Map.Entry<String, List<Tag>> change : wanted.entrySet()) {
            try {
                change.getValue().forEach(TagValues::checked);
                tags = tags.with(change.getKey(), change.getValue());
            } catch (FileRefusedException | UsageError e) {
                lost.add("the tag " + change.getKey());
            }
        }
        return tags;
    }

    private static EditableTags withPictures(EditableTags old, List<Picture> pictures, List<String> lost) {
        EditableBlock main =
                pictures.isEmpty() ? old.main() : old.main().without(old.main().pictures());
        // Players show the first picture, and in MP4 the first is the front cover.
        for (Picture picture : pictures.stream()
                .sorted(Comparator.comparing(picture -> picture.role() != Picture.FRONT))
                .toList()) {
            try {
                main = main.withPicture(picture);
            } catch (FileRefusedException e) {
                lost.add("the " + picture.describe());
            }
        }
        return old.withMain(main);
    }

    private static Set<String> namesOf(List<Tag> tags) {
        return tags.stream().map(tag -> TagNames.own(tag.name())).collect(Collectors.toSet());
    }
}
