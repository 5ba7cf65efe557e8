package musiclist.api;

import static java.util.Objects.requireNonNull;

/**
 * One value of one tag. A tag with several values is several of these.
 *
 * @param name the name as the file has it: {@code TITLE}, {@code TIT2}, {@code Year}
 * @param value the text
 * @param legacy whether the file does not reliably say how the text is encoded. Each character of {@code value} is
 *     then one byte of the file, as Latin-1 reads it, and ml works out the code page.
 */
public record Tag(String name, String value, boolean legacy) {
    /** Requires a name and a value, which may be empty. */
    public Tag {
        requireNonNull(name, "the tag has no name");
        requireNonNull(value, "the tag has no value");
    }
}
