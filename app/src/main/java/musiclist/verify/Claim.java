package musiclist.verify;

import musiclist.sheets.ChecksumKind;
import musiclist.text.FileNames;

/**
 * What a line of a checksum file says about a file.
 *
 * @param sheet the checksum file's path below the album
 * @param named the path below the album that the line spells, which need not be that of the file found for it
 */
record Claim(String sheet, int line, ChecksumKind kind, String named, String hash) {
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
