package musiclist.folder.checksums;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import musiclist.album.naming.SideFileKind;
import musiclist.album.sidefiles.checksum.ChecksumKind;
import musiclist.album.sidefiles.checksum.ChecksumSheet;
import musiclist.base.text.FileNames;
import musiclist.catalog.FileCheck;
import musiclist.catalog.Verdict;

/**
 * What a line of a checksum file says about a file.
 *
 * @param sheet the checksum file's path from the album, or its whole path if the line is about no album
 * @param named the path below the album that the line spells, which need not be that of the file found for it
 */
public record ExpectedChecksum(String sheet, int line, ChecksumKind kind, String named, String hash) {
    static ExpectedChecksum of(String sheet, ChecksumSheet.Entry entry, String named) {
        return new ExpectedChecksum(sheet, entry.line(), entry.kind(), named, entry.hash());
    }

    /**
     * Removes the lines that one file matched by its hash, and returns them. A file matches at most one line of each
     * kind in each checksum file, since a second line with that hash is about a second file.
     */
    public static List<ExpectedChecksum> removeMatched(
            Collection<ExpectedChecksum> open, List<ExpectedChecksum> matched) {
        Set<String> used = new HashSet<>();
        List<ExpectedChecksum> removed = new ArrayList<>();
        for (ExpectedChecksum line : matched) {
            if (open.contains(line) && used.add(line.kind + line.sheet)) {
                open.remove(line);
                removed.add(line);
            }
        }
        return removed;
    }

    public FileCheck missing(long time) {
        return new FileCheck(named, Verdict.MISSING, "named in " + FileNames.displayPath(sheet), time, null);
    }

    /**
     * Some programs write fingerprints in the form of md5 lines, and then only the checksum file's extension shows it.
     */
    public boolean isOfWholeFile() {
        return kind == ChecksumKind.SFV || (kind == ChecksumKind.MD5 && !SideFileKind.holdsFingerprints(sheet));
    }

    /** In a text, eight digits beside a name may also be a size, a date, or the CRC of the audio alone. */
    boolean mayBeOtherNumber() {
        return kind == ChecksumKind.SFV && SideFileKind.of(sheet) != SideFileKind.CHECKSUM;
    }

    /** metaflac prints zeros for a file that states no MD5. */
    public boolean blank() {
        return kind != ChecksumKind.SFV && hash.chars().allMatch(digit -> digit == '0');
    }

    public boolean isOfWavBehind(String key) {
        return kind.isOfWholeFile()
                && converted(key)
                && FileNames.extension(named).equals("wav");
    }

    /** Returns whether the line is about this file in another format. */
    public boolean converted(String key) {
        return !FileNames.extension(named).equals(FileNames.extension(key));
    }
}
