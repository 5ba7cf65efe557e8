package musiclist.api;

/**
 * One value of one tag. A tag with several values is several of these.
 *
 * @param name the name as the file has it: {@code TITLE}, {@code TIT2}, {@code Year}
 * @param value the text
 * @param legacy whether the file does not reliably say how the text is encoded. Each character of {@code value} is
 *     then one byte of the file, as Latin-1 reads it, and ml works out the code page.
 */
public record Tag(String name, String value, boolean legacy) {}
