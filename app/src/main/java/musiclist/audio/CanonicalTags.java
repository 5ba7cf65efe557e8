package musiclist.audio;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import musiclist.api.Tag;
import musiclist.api.TagBlock;
import musiclist.audio.id3.Genres;
import musiclist.audio.source.Findings;
import musiclist.audio.source.TagText;
import org.jspecify.annotations.Nullable;

/** Reduces the tag blocks of a file to one value for each name: first the basic names, then the {@link OtherTags}. */
final class CanonicalTags {
    /** Each basic name, then its aliases from best to worst. */
    private static final String[][] NAMES = {
        {"TITLE", "TIT2", "TT2", "INAM", "NAME", "©NAM", "DITI", "ETT", "TITL"},
        {"ARTIST", "TPE1", "TP1", "IART", "©ART", "PERF", "AUTH", "DIAR", "EAR", "AUTHOR"},
        {"ALBUM", "TALB", "TAL", "IPRD", "IALB", "©ALB", "WM/ALBUMTITLE", "EAL", "ALBM"},
        {"DATE", "TDRC", "TYER", "TYE", "YEAR", "ICRD", "©DAY", "WM/YEAR", "TDRL", "RECORD DATE", "IYER", "YRRC"},
        {"TRACKNUMBER", "TRCK", "TRK", "TRACK", "ITRK", "IPRT", "TRKN", "WM/TRACKNUMBER"},
        {"ALBUMARTIST", "TPE2", "TP2", "ALBUM ARTIST", "ALBUM_ARTIST", "AART", "WM/ALBUMARTIST"},
        {"DISCNUMBER", "TPOS", "TPA", "DISC", "DISK", "WM/PARTOFSET"},
        {"GENRE", "TCON", "TCO", "IGNR", "©GEN", "GNRE", "WM/GENRE"},
        {"CUESHEET"}
    };

    private static final int ARTIST = 1;
    private static final int DATE = 3;
    private static final int ALBUM_ARTIST = 5;
    private static final int GENRE = 7;
    /** The first names, for which it pays to look at the file's end. */
    private static final int ESSENTIALS = 5;

    private static final Map<String, Alias> ALIASES = aliases();

    /** What each name that has been met stands for, so that no name is put in capitals twice. */
    private static final Map<String, Alias> SEEN = new ConcurrentHashMap<>();

    private static final int MOST_SEEN = 4096;
    private static final int LONGEST_SEEN = 128;
    private static final int NOT_BASIC = -1;

    /** Has either the index of a basic name, or another tag's standard name if that tag is kept. */
    private record Alias(int field, int rank, @Nullable String otherName) {
        Alias(int field, int rank) {
            this(field, rank, null);
        }
    }

    private CanonicalTags() {}

    /** The first block that has a name gives its value. */
    static List<Tag> of(List<TagBlock> blocks) {
        @Nullable Tag[] chosen = new Tag[NAMES.length];
        OtherTags others = new OtherTags();
        for (TagBlock block : blocks) {
            others.startBlock();
            fill(chosen, others, block);
        }
        List<Tag> tags = new ArrayList<>(NAMES.length + others.tags().size());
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
        int[] ranks = new int[NAMES.length];
        for (Tag tag : block.tags()) {
            Alias alias = aliasOf(tag.name());
            if (alias.otherName != null) {
                others.add(alias.otherName, tag);
            }
            String value = alias.field == NOT_BASIC ? "" : tag.value().trim();
            if (value.isEmpty() || value.length() > Findings.MAX_TEXT) {
                continue;
            }
            int field = alias.field;
            Tag old = chosen[field];
            if (field == GENRE) {
                value = Genres.resolve(value);
            } else if (field == DATE) {
                value = dateOf(value, block);
            }
            if (value.isEmpty()) {
                continue;
            }
            Tag next = new Tag(NAMES[field][0], value, tag.legacy() && !TagText.isAscii(value));
            if (old == null || alias.rank < ranks[field]) {
                chosen[field] = next;
                ranks[field] = alias.rank;
            } else if (alias.rank == ranks[field] && (field == ARTIST || field == ALBUM_ARTIST || field == GENRE)) {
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

    /** Before version 2.4, ID3 keeps the day and month in a frame of their own, as DDMM. */
    private static String dateOf(String year, TagBlock block) {
        if (year.equals("0") || year.equals("0000")) {
            return "";
        }
        for (Tag tag : block.tags()) {
            String day = tag.value();
            if (year.length() == 4 && (tag.name().equals("TDAT") || tag.name().equals("TDA")) && isDayMonth(day)) {
                return year + "-" + day.substring(2) + "-" + day.substring(0, 2);
            }
        }
        return year;
    }

    private static boolean isDayMonth(String text) {
        int number = text.length() == 4 ? TagText.number(text) : -1;
        return number / 100 >= 1 && number / 100 <= 31 && number % 100 >= 1 && number % 100 <= 12;
    }

    private static Alias aliasOf(String name) {
        Alias alias = SEEN.get(name);
        if (alias == null) {
            alias = ALIASES.get(name.toUpperCase(Locale.ROOT));
            alias = alias != null ? alias : other(OtherTags.standardName(name));
            if (SEEN.size() < MOST_SEEN && name.length() <= LONGEST_SEEN) {
                SEEN.put(name, alias);
            }
        }
        return alias;
    }

    /** A free-form tag such as TXXX:TITLE is left out, so that it does not pass for the title. */
    private static Alias other(@Nullable String name) {
        Alias basic = name == null ? null : ALIASES.get(name);
        return new Alias(NOT_BASIC, 0, basic != null && NAMES[basic.field][0].equals(name) ? null : name);
    }

    private static Map<String, Alias> aliases() {
        Map<String, Alias> aliases = new HashMap<>();
        for (int field = 0; field < NAMES.length; field++) {
            for (int at = 0; at < NAMES[field].length; at++) {
                aliases.put(NAMES[field][at], new Alias(field, at + 1));
            }
        }
        // Free-form ID3 frames hold what has no frame of its own.
        aliases.put("TXXX:CUESHEET", new Alias(NAMES.length - 1, 99));
        aliases.put("TXXX:ALBUM ARTIST", new Alias(ALBUM_ARTIST, 99));
        aliases.put("TXXX:ALBUMARTIST", new Alias(ALBUM_ARTIST, 98));
        aliases.put("TXXX:DATE", new Alias(DATE, 99));
        for (String key : List.of("TITLE", "ARTIST", "ALBUM", "YEAR", "GENRE")) {
            aliases.put("COM.APPLE.QUICKTIME." + key, new Alias(requireNonNull(aliases.get(key)).field, 99));
        }
        return aliases;
    }
}
