package musiclist.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

/** Access control lists, which Java can neither see nor set on Unix. The system's ls and cp can. */
final class AccessLists {
    /** The last character keeps the shell from dropping a line break at the end of a name. */
    private static final String NAMES = """
            PATH=/usr/bin:/bin:$PATH
            from=$(printf %b. "$1") to=$(printf %b. "$2")
            set -- "${from%.}" "${to%.}"
            """;

    private static final String LIST = "exec ls -ldnq -- \"$@\"";
    private static final String COPY = "cp --attributes-only --preserve=mode -- \"$@\" && " + LIST;

    private AccessLists() {}

    /** Returns whether it is certain that neither file has a list. */
    static boolean absent(Path one, Path other) {
        List<String> modes = modes(LIST, one, other);
        return modes.size() == 2 && modes.stream().noneMatch(mode -> mode.endsWith("+"));
    }

    /** Gives a file the permissions and the list of another, or no list if that has none. Returns whether it worked. */
    static boolean copy(Path from, Path to) {
        List<String> modes = modes(COPY, from, to);
        return modes.size() == 2 && modes.get(0).equals(modes.get(1));
    }

    /** Returns the first column that ls prints, such as {@code -rw-rw----+}, or nothing if the script fails. */
    private static List<String> modes(String script, Path from, Path to) {
        try {
            Process process = new ProcessBuilder(
                            "/bin/sh", "-c", NAMES + script, "sh", PrintfNames.escape(from), PrintfNames.escape(to))
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            process.getOutputStream().close();
            try (InputStream in = process.getInputStream()) {
                String listing = new String(in.readAllBytes(), ISO_8859_1);
                return process.waitFor() == 0
                        ? listing.lines().map(line -> line.split(" ", 2)[0]).toList()
                        : List.of();
            }
        } catch (IOException e) {
            return List.of();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return List.of();
        }
    }
}
