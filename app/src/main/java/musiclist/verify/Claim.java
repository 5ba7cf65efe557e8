package musiclist.verify;

import musiclist.catalog.FileCheck;
import musiclist.catalog.Verdict;
import musiclist.sheets.ChecksumKind;
import musiclist.sheets.ChecksumSheet;
import musiclist.text.FileNames;

/**
 * What a line of a checksum file says about a file.
 *
 * @param sheet the checksum file's path from the album, or its whole path if the line is about no album
 * @param named the path below the album that the line spells, which need not be that of the file found for it
 */
record Claim(String sheet, int line, ChecksumKind kind, String named, String hash) {
    static Claim of(String sheet, ChecksumSheet.Entry entry, String named) {
        return new Claim(sheet, entry.line(), entry.kind(), named, entry.hash());
    }

    FileCheck missing(long time) {
        return new FileCheck(named, Verdict.MISSING, "named in " + sheet, time, null);
    }

    /** Some programs write fingerprints in the form of md5 lines, and then only the file's extension tells. */
    boolean isOfWholeFile() {
        String extension = FileNames.extension(sheet);
        return kind == ChecksumKind.MD5 && !extension.equals("ffp") && !extension.equals("st5");
    }

    /** metaflac prints zeros for a file that states no MD5. */
    boolean blank() {
        return hash.chars().allMatch(digit -> digit == '0');
    }

    boolean isOfWavBehind(String key) {
        return kind == ChecksumKind.MD5
                && converted(key)
                && FileNames.extension(named).equals("wav");
    }

    /** Returns whether the line is about this file in another format. */
    boolean converted(String key) {
        return !FileNames.extension(named).equals(FileNames.extension(key));
    }
}
