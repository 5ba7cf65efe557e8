package musiclist.audio;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import musiclist.api.Tag;
import musiclist.api.TagBlock;
import musiclist.audio.id3.Genres;
import musiclist.audio.id3.Id3Dates;
import musiclist.audio.names.TagNames;
import musiclist.audio.source.Findings;
import musiclist.audio.source.TagText;
import org.jspecify.annotations.Nullable;

/** Reduces the tag blocks of a file to one value for each name: first the basic names, then the {@link OtherTags}. */
final class CanonicalTags {
    private static final List<String> NAMES = List.of(
            "TITLE", "ARTIST", "ALBUM", "DATE", "TRACKNUMBER", "ALBUMARTIST", "DISCNUMBER", "GENRE", "CUESHEET");

    private static final int ARTIST = 1;
    private static final int DATE = 3;
    private static final int ALBUM_ARTIST = 5;
    private static final int GENRE = 7;
    private static final int CUE_SHEET = 8;
    /** If one of the first five names has no value, the tags at the file's end are read too. */
    private static final int ESSENTIALS = 5;

    /** A cache of the look-up of each name, which saves putting it in capitals again. */
    private static final Map<String, Alias> SEEN = new ConcurrentHashMap<>();

    private static final int MOST_SEEN = 4096;
    private static final int LONGEST_SEEN = 128;
    private static final int NOT_BASIC = -1;

    /** Has either the index of a basic name with its ranks from 1, or another tag's standard name if that tag is kept. */
    private record Alias(
            int field, int rank, int bareRank, @Nullable String otherName) {
        static Alias other(@Nullable String name) {
            return new Alias(NOT_BASIC, 0, 0, name);
        }
    }

    private CanonicalTags() {}

    /** The first block that has a name gives its value. */
    static List<Tag> of(List<TagBlock> blocks) {
        @Nullable Tag[] chosen = new Tag[NAMES.size()];
        OtherTags others = new OtherTags();
        for (TagBlock block : blocks) {
            others.startBlock();
            fill(chosen, others, block);
        }
        List<Tag> tags = new ArrayList<>(NAMES.size() + others.tags().size());
        for (Tag tag : chosen) {
            if (tag != null) {
                tags.add(tag);
            }
        }
        tags.addAll(others.tags());
        return Collections.unmodifiableList(tags);
    }

    static boolean hasEssentials(List<TagBlock> blocks) {
        int seen = 0;
        for (TagBlock block : blocks) {
            for (Tag tag : block.tags()) {
                Alias alias = aliasOf(tag.name());
                if (alias.field != NOT_BASIC
                        && alias.field < ESSENTIALS
                        && !tag.value().isBlank()) {
                    seen |= 1 << alias.field;
                }
            }
        }
        return Integer.bitCount(seen) == ESSENTIALS;
    }

    private static void fill(@Nullable Tag[] chosen, OtherTags others, TagBlock block) {
        // 0 where this block has given no value, so that an earlier block's value stays.
        int[] ranks = new int[NAMES.size()];
        boolean bare = TagNames.hasBareFreeForms(block);
        for (Tag tag : block.tags()) {
            Alias alias = aliasOf(tag.name());
            if (alias.otherName != null) {
                others.add(TagNames.isWmaComment(block, tag) ? "COMMENT" : alias.otherName, tag);
            }
            String value = alias.field == NOT_BASIC ? "" : tag.value().trim();
            if (value.isEmpty() || value.length() > Findings.MAX_TEXT) {
                continue;
            }
            int field = alias.field;
            int rank = bare ? alias.bareRank : alias.rank;
            Tag old = chosen[field];
            if (field == GENRE) {
                value = Genres.resolve(value);
            } else if (field == DATE) {
                value = value.equals("0") || value.equals("0000") ? "" : Id3Dates.completed(value, block.tags());
            }
            if (value.isEmpty()) {
                continue;
            }
            Tag next = new Tag(NAMES.get(field), value, tag.legacy() && !TagText.isAscii(value));
            if (old == null || rank < ranks[field]) {
                chosen[field] = next;
                ranks[field] = rank;
            } else if (rank == ranks[field] && (field == ARTIST || field == ALBUM_ARTIST || field == GENRE)) {
                chosen[field] = join(old, next);
            }
        }
    }

    static Tag join(Tag first, Tag second) {
        boolean repeated = ("; " + first.value() + "; ").contains("; " + second.value() + "; ");
        // Bytes of an unknown code page and Unicode cannot share one text.
        boolean mixed = first.legacy() != second.legacy()
                && !TagText.isAscii(first.value())
                && !TagText.isAscii(second.value());
        if (repeated || mixed || first.value().length() > 4096) {
            return first;
        }
        return new Tag(first.name(), first.value() + "; " + second.value(), first.legacy() || second.legacy());
    }

    private static Alias aliasOf(String name) {
        Alias alias = SEEN.get(name);
        if (alias == null) {
            alias = lookUp(name);
            if (SEEN.size() < MOST_SEEN && name.length() <= LONGEST_SEEN) {
                SEEN.put(name, alias);
            }
        }
        return alias;
    }

    /** Most basic names are not taken from a free-form frame, so that TXXX:TITLE is not read as the title. */
    private static Alias lookUp(String id) {
        String name = TagNames.standard(id);
        int field = NAMES.indexOf(name);
        if (field == NOT_BASIC) {
            return Alias.other(OtherTags.canKeep(name) ? name : null);
        }
        boolean ignored = id.startsWith(TagNames.FREE_FRAME)
                ? field != DATE && field != ALBUM_ARTIST && field != CUE_SHEET
                : Id3Dates.isDayFrame(id);
        return ignored ? Alias.other(null) : new Alias(field, 1 + TagNames.rank(id), 1 + TagNames.bareRank(id), null);
    }
}
