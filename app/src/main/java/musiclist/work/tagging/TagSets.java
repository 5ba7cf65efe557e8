package musiclist.work.tagging;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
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
import musiclist.api.TagBlock;
import musiclist.audio.AudioReader;
import musiclist.audio.Examination;
import musiclist.audio.block.Block;
import musiclist.audio.block.Picture;
import musiclist.audio.block.Refusal;
import musiclist.audio.names.TagNames;
import musiclist.audio.rewrite.Proof;
import musiclist.audio.rewrite.ReadTags;
import musiclist.audio.rewrite.TagSet;
import musiclist.audio.rewrite.TaggedFile;
import musiclist.audio.rewrite.Tags;
import musiclist.audio.rewrite.Totals;
import musiclist.base.files.AtomicFile;
import musiclist.base.report.UsageError;
import org.jspecify.annotations.Nullable;

/** Carries tags from one file to another of any format, as a conversion needs. */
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
        Examination examination = reader.examine(file);
        List<Block> blocks = TaggedFile.blocksOf(file, examination);
        List<Tag> tags = new ArrayList<>();
        List<String> unread = new ArrayList<>();
        for (Block block : blocks) {
            Set<String> known = namesOf(tags);
            block.names().stream()
                    .filter(name -> !known.contains(name))
                    .forEach(name -> tags.addAll(block.portable(name)));
            unread.addAll(block.unportable());
        }
        // Beside blocks, the readers add only standard names: an atom such as stik is no name for another format.
        Set<String> known =
                tags.stream().map(tag -> TagNames.standard(tag.name())).collect(Collectors.toSet());
        ReadTags.of(examination).stream()
                .filter(tag -> !known.contains(tag.name())
                        && (blocks.isEmpty() || TagNames.usual().contains(tag.name())))
                .forEach(tags::add);
        tags.removeIf(tag -> tag.value().isBlank() || ABOUT_THE_FILE.contains(tag.name()));
        List<Picture> pictures = blocks.stream()
                .map(Block::pictures)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (pictures.isEmpty() && examination.blocks().stream().anyMatch(TagBlock::cover)) {
            unread.add(TagSet.UNREAD_PICTURE);
        }
        return new TagSet(Totals.apart(Target.repaired(tags, legacy)), pictures, unread);
    }

    /**
     * Writes a set into a file that is no part of a library, so without a journal. Its names replace those of the file,
     * and its pictures, if it has any, replace the file's.
     *
     * @return what the file cannot hold, each in a few words for a warning
     * @throws Refusal if the file can take no tags at all. It is then as it was.
     */
    public List<String> write(Path file, TagSet set) throws IOException {
        List<String> lost = new ArrayList<>();
        Path draft = AtomicFile.draftBeside(file);
        try {
            try (TaggedFile old = TaggedFile.open(file, reader.examine(file))) {
                old.requireSound();
                Tags next = withPictures(withText(old.tags(), set.tags(), lost), set.pictures(), lost);
                Proof.write(old, next, draft, reader);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
        return lost;
    }

    private static Tags withText(Tags old, List<Tag> values, List<String> lost) {
        Map<String, List<Tag>> wanted = new LinkedHashMap<>();
        for (Tag tag : values) {
            Tag stored = old.main().dialect().renamed(tag);
            wanted.computeIfAbsent(TagNames.own(stored.name()), name -> new ArrayList<>())
                    .add(stored);
        }
        Totals.join(wanted, old.main());
        Tags tags = old;
        for (Map.Entry<String, List<Tag>> change : wanted.entrySet()) {
            try {
                change.getValue().forEach(TagEdit::checked);
                tags = tags.with(change.getKey(), change.getValue());
            } catch (Refusal | UsageError e) {
                lost.add("the tag " + change.getKey());
            }
        }
        return tags;
    }

    private static Tags withPictures(Tags old, List<Picture> pictures, List<String> lost) {
        Block main =
                pictures.isEmpty() ? old.main() : old.main().without(old.main().pictures());
        // Players show the first picture, and in MP4 the first is the front cover.
        for (Picture picture : pictures.stream()
                .sorted(Comparator.comparing(picture -> picture.role() != Picture.FRONT))
                .toList()) {
            try {
                main = main.withPicture(picture);
            } catch (Refusal e) {
                lost.add("the " + picture.describe());
            }
        }
        return old.withMain(main);
    }

    private static Set<String> namesOf(List<Tag> tags) {
        return tags.stream().map(tag -> TagNames.own(tag.name())).collect(Collectors.toSet());
    }
}
