package musiclist.base.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import musiclist.base.archive.StoredItem.Spelling;
import musiclist.base.encoding.LegacyText;
import musiclist.base.text.FileNames;

/** Turns the stored names of one archive into text, and that into paths that stay inside their folder. */
final class EntryNames {
    private static final int LONGEST_NAME = 4096;
    private static final Pattern ABSOLUTE = Pattern.compile("(?s)[/\\\\].*");

    /** A title such as "X: Live" has a space after the colon. */
    private static final Pattern DRIVE = Pattern.compile("(?s)[A-Za-z]:(?! ).*");

    /** Windows ignores spaces at the end of a name. */
    private static final Pattern PARENT = Pattern.compile("\\.\\. *");

    /** What Western names lack: other signs, a capital after a small letter, long runs of accents, and Japanese kana. */
    private static final Pattern NOT_WESTERN =
            Pattern.compile("[^\\p{ASCII}\\p{L}´°¡¿£«»½]|\\p{Ll}[\\p{Lu}&&\\P{ASCII}]|\\P{ASCII}{4}|(?:â.){3}");

    private final LegacyText legacy;
    private final boolean westernDos;

    EntryNames(List<StoredItem> items) {
        List<StoredItem> unstated = items.stream()
                .filter(item -> item.spelling() != Spelling.UNICODE && !isUtf8(item.name()))
                .toList();
        List<String> names = unstated.stream().map(StoredItem::name).toList();
        legacy = LegacyText.of(names, null);
        westernDos = unstated.stream().anyMatch(EntryNames::suggestsDos)
                && names.stream()
                        .noneMatch(name -> NOT_WESTERN.matcher(fromDos(name)).find());
    }

    /** The usual accents of DOS have codes at which Latin-1 has no letters. */
    private static boolean suggestsDos(StoredItem item) {
        return item.spelling() == Spelling.DOS_BYTES || item.name().chars().anyMatch(c -> c >= 0x80 && c <= 0xA5);
    }

    /** Code page 850 has the accented letters of 437 at the same codes, and more of them. */
    private static String fromDos(String bytes) {
        return new String(bytes.getBytes(ISO_8859_1), Charset.forName("IBM850"));
    }

    private static boolean isUtf8(String bytes) {
        return !FileNames.hasEscapes(FileNames.fromBytes(bytes.getBytes(ISO_8859_1), 0, bytes.length()));
    }

    String text(String name, Spelling spelling) {
        if (spelling == Spelling.UNICODE) {
            // Half of a surrogate pair would be taken for a raw byte, or be refused by the file system.
            return name.replaceAll("\\p{Cs}", "_");
        }
        if (isUtf8(name)) {
            return new String(name.getBytes(ISO_8859_1), UTF_8);
        }
        return westernDos ? fromDos(name) : legacy.repair(name);
    }

    /** Splits at slashes and backslashes, and leaves out the parts that name no folder. */
    static List<String> parts(String name) throws UnusableArchiveException {
        if (name.length() > LONGEST_NAME || name.indexOf('\0') >= 0) {
            throw UnusableArchiveException.unsafe(
                    name.substring(0, Math.min(name.length(), 80)), "has a name that no file can have");
        }
        List<String> parts = new ArrayList<>(List.of(name.split("[/\\\\]", -1)));
        parts.removeIf(part -> part.isEmpty() || part.equals("."));
        if (ABSOLUTE.matcher(name).matches()
                || (!parts.isEmpty() && DRIVE.matcher(parts.get(0)).matches())
                || parts.stream().anyMatch(PARENT.asMatchPredicate())) {
            throw UnusableArchiveException.unsafe(name, "would be written outside the folder");
        }
        return parts;
    }
}
