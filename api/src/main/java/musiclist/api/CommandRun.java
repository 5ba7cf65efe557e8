package musiclist.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What ml provides to one run of an {@link AlbumCommand}. Any thread may use it until the command returns.
 *
 * <p>A command gives each result twice: for people through {@link #print} or {@link #table}, and for scripts through
 * {@link #json}. ml shows the one that the user asked for.
 *
 * @since 1.1.0
 */
public interface CommandRun {
    /**
     * Returns the chosen albums, at least one, all on disks that are online. Check your settings first. If none matches,
     * it throws an unchecked exception that ends the command: with status 0, or with 1 if the user gave a setting whose
     * value is a {@code FILE}, since that file was neither read nor written.
     */
    List<ChosenAlbum> albums();

    /** Returns whether a {@link Setting} was given. */
    boolean has(String setting);

    /** Returns a setting's value, which a switch never has. One that was given twice ends the command with status 2. */
    Optional<String> value(String setting);

    /** Returns the values of a setting that may be given several times, in order. */
    List<String> values(String setting);

    /** Returns a setting's value as an absolute path, with {@code ~} expanded. */
    Optional<Path> path(String setting);

    /** Returns the user's current folder. */
    Path currentFolder();

    /** Returns ml's name and version: {@code ml/1.1.0}. */
    String product();

    /** Prints a line of text, unless the user asked for JSON. */
    void print(String line);

    /** Prints a table that fits the terminal, unless the user asked for JSON. Each row has a cell for each heading. */
    void table(List<String> headings, List<List<String>> rows);

    /**
     * Adds an object to the array that {@code --json} prints. A value is null, a string, a number, a boolean, a path, or
     * a list or map of these.
     */
    void json(Map<String, ?> object);

    /** Tells the user something other than a result. */
    void note(String text);

    /** Tells the user of something wrong that does not stop the command. */
    void warn(String text);

    /**
     * Reports how far the work is. It is cheap, so call it often: it is also where the command learns of Ctrl-C.
     *
     * @param total 0 if it is not known
     * @throws java.util.concurrent.CancellationException after Ctrl-C; let it pass, and the exit status is 130
     */
    void progress(String activity, long done, long total);

    /**
     * Creates or replaces a file in one step, and creates its folder. It refuses a place whose disk is not mounted, and
     * never replaces an audio, ini, cue or checksum file.
     */
    void write(Path file, byte[] content) throws IOException;
}
