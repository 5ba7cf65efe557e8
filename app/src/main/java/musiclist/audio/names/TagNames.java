package musiclist.audio.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import musiclist.api.Tag;
import musiclist.api.TagBlock;

/** The standard names of tags, which are those of Vorbis comments, and what each format calls them. */
public enum TagNames {
    ID3V24("id3"),
    ID3V23("v23"),
    ID3V22("v22"),
    MP4("mp4"),
    ASF("asf"),
    RIFF("riff"),
    AIFF("aiff"),
    APE("ape"),
    /** The descriptions of ID3's TXXX frames and the names of MP4's ---- atoms. */
    FREE_FORM("free");

    /** What the readers put in front of the description of a free-form ID3 frame. */
    public static final String FREE_FRAME = "TXXX:";

    /** A free-form spelling is worse than all others. */
    public static final int FREE_FORM_RANK = 100;

    private record Spelling(String name, int rank) {}

    /** For each standard name, the ids by the key of their cell. */
    private static final Map<String, Map<String, List<String>>> ROWS = new LinkedHashMap<>();

    /** By the id in capitals. */
    private static final Map<String, Spelling> SPELLINGS = new HashMap<>();

    private static final Set<String> RELATED = new HashSet<>();

    static {
        for (String row : TagTable.ROWS.split("\n", 0)) {
            addRow(row.split("\\|", 0));
        }
    }

    private final String key;

    TagNames(String key) {
        this.key = key;
    }

    /** Returns the standard names. */
    public static List<String> usual() {
        return List.copyOf(ROWS.keySet());
    }

    /** Returns whether Vorbis comments allow a name. */
    public static boolean isValid(String name) {
        return !name.isBlank() && name.chars().allMatch(c -> c >= ' ' && c <= '}' && c != '=');
    }

    /** Returns the standard name that an id of any format is read as. One that the table lacks is put in capitals. */
    public static String standard(String id) {
        String plain = capitals(withoutFrame(id));
        Spelling spelling = SPELLINGS.get(plain);
        return spelling == null ? plain : spelling.name;
    }

    /** Like {@link #standard(String)}, for a tag that a reader found in a block. */
    public static String standard(TagBlock block, Tag tag) {
        return isWmaComment(block, tag) ? "COMMENT" : standard(tag.name());
    }

    /** Like {@link #standard(String)}, but a related tag such as AUTHOR or COMMENT:description keeps its own name. */
    public static String own(String name) {
        String plain = capitals(name);
        String standard = standard(name);
        boolean described = plain.startsWith(standard + ":") && !plain.startsWith(standard + "::");
        return described || RELATED.contains(plain) ? plain : standard;
    }

    /** Returns 0 for a standard name, and more for each worse spelling. */
    public static int rank(String id) {
        if (id.startsWith(FREE_FRAME)) {
            return FREE_FORM_RANK + rank(id.substring(FREE_FRAME.length()));
        }
        Spelling spelling = SPELLINGS.get(capitals(id));
        return spelling == null ? 0 : spelling.rank;
    }

    /** Returns whether a block is of MP4 or WMA, whose readers give free-form names with nothing in front. */
    public static boolean hasBareFreeForms(TagBlock block) {
        return block.kind().equals("MP4") || block.kind().equals("ASF");
    }

    /** Like {@link #rank}, in a block that {@link #hasBareFreeForms}. */
    public static int bareRank(String id) {
        return rank(id) + (MP4.nameOf(id).isPresent() || ASF.nameOf(id).isPresent() ? 0 : FREE_FORM_RANK);
    }

    public static Optional<String> ofId3(String id) {
        return ID3V24.nameOf(id).or(() -> ID3V23.nameOf(id)).or(() -> ID3V22.nameOf(id));
    }

    /** Returns the standard name, if the id is exactly one of this format's own. */
    public Optional<String> nameOf(String id) {
        String name = this == ASF && id.equals("Description") ? "COMMENT" : standard(id);
        return ids(name).contains(id.strip()) ? Optional.of(name) : Optional.empty();
    }

    /** Returns the id under which this format stores a name of any spelling, if it has one of its own. */
    public Optional<String> idOf(String name) {
        return ids(own(name)).stream().filter(id -> !id.equals("-")).findFirst();
    }

    /** WMA's comment is spelled like another standard name. */
    public static boolean isWmaComment(TagBlock block, Tag tag) {
        return tag.name().equals("Description") && block.kind().equals("ASF");
    }

    private List<String> ids(String name) {
        Map<String, List<String>> cells = ROWS.getOrDefault(name, Map.of());
        return cells.getOrDefault(this == ID3V23 && !cells.containsKey(key) ? ID3V24.key : key, List.of());
    }

    /** ID3 frames with a description are named like TXXX:VENUE and COMM:description:eng. */
    private static String withoutFrame(String id) {
        int colon = id.indexOf(':');
        if (colon < 0) {
            return id;
        }
        if (id.startsWith(FREE_FRAME)) {
            return id.substring(colon + 1);
        }
        Spelling frame = SPELLINGS.get(capitals(id.substring(0, colon)));
        if (frame == null || !(frame.name.equals("COMMENT") || frame.name.equals("LYRICS"))) {
            return id;
        }
        // iTunes stores its measurements as comments, with descriptions such as iTunNORM.
        return id.regionMatches(true, colon + 1, "iTun", 0, 4)
                ? id.substring(colon + 1).split(":", 2)[0]
                : frame.name;
    }

    private static void addRow(String[] cells) {
        String name = cells[0].strip();
        Map<String, List<String>> row = new HashMap<>();
        ROWS.put(name, row);
        SPELLINGS.put(name, new Spelling(name, 0));
        int rank = 0;
        for (int at = 1; at < cells.length; at++) {
            String[] cell = cells[at].strip().split(" ", 2);
            List<String> ids = new ArrayList<>();
            row.put(cell[0], ids);
            for (String id : cell[1].split(",", 0)) {
                ids.add(id.strip());
                if (!id.equals("-")) {
                    SPELLINGS.putIfAbsent(capitals(id), new Spelling(name, ++rank));
                }
            }
        }
        RELATED.addAll(row.getOrDefault("related", List.of()));
    }

    private static String capitals(String id) {
        return id.strip().toUpperCase(Locale.ROOT);
    }
}
