package musiclist.album.ini;

import org.jspecify.annotations.Nullable;

/**
 * One line of an ini file that is neither blank, a comment nor a section.
 *
 * @param first the index of its line
 * @param last the index of its last line, which is a later one where quotes span lines
 * @param section the section in force, or an empty string
 * @param key null where the line has not the form of {@code key = value}
 * @param operator {@code =}, {@code :}, or 0 for a key that stands alone
 * @param head its text up to the value
 * @param value null where a quote is never closed
 * @param tail its text after the value: spaces and a comment
 */
record Statement(
        int first,
        int last,
        String section,
        @Nullable KeyName key,
        char operator,
        String head,
        @Nullable String value,
        String tail) {

    @Nullable
    IniKey knownKey() {
        return key == null ? null : key.key(section);
    }
}
