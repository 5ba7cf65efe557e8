package musiclist.base.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import musiclist.base.platform.OperatingSystem;
import musiclist.base.text.FileNames;

/** Access control lists, which Java can neither see nor set on Unix. The system's ls and cp can. */
final class AccessLists {
    /** The last character keeps the shell from dropping a line break at the end of a name. */
    private static final String NAMES = """
            PATH=/usr/bin:/bin:$PATH
            from=$(printf %b. "$1") to=$(printf %b. "$2")
            set -- "${from%.}" "${to%.}"
            """;

    private static final String COPY = "cp --attributes-only --preserve=mode -- \"$@\" && exec ls -ldnq -- \"$@\"";

    /** Reads names that end in a zero byte. The lines are cut so that they fit the pipe while names are still sent. */
    private static final String LIST = "PATH=/usr/bin:/bin:$PATH; xargs -0 ls -ldnq -- | cut -c1-11";

    /** The ls of macOS shows an {@code @} in place of the {@code +} for most files, but -e adds a line for each entry. */
    private static final String LIST_ON_MACOS = LIST.replace("-ldnq", "-ldnqe");

    private static final boolean MACOS = OperatingSystem.current() == OperatingSystem.MACOS;

    private AccessLists() {}

    /** Returns whether it is certain that none of a few hundred files and folders has a list. It starts one shell. */
    static boolean absent(Collection<Path> files) {
        String names = files.stream().map(file -> FileNames.rawOf(file) + "\0").collect(Collectors.joining());
        List<String> modes = modes(FileNames.toBytes(names), "/bin/sh", "-c", MACOS ? LIST_ON_MACOS : LIST);
        return modes.size() == files.size() && modes.stream().noneMatch(mode -> mode.endsWith("+"));
    }

    /** Gives a file the permissions and the list of another, or no list if that has none. Returns whether it worked. */
    static boolean copy(Path from, Path to) throws IOException {
        if (MACOS) {
            return copyOnMacos(from, to);
        }
        List<String> modes = modes(
                new byte[0], "/bin/sh", "-c", NAMES + COPY, "sh", PrintfNames.escape(from), PrintfNames.escape(to));
        return modes.size() == 2 && modes.get(0).equals(modes.get(1));
    }

    /** Its cp cannot copy a list alone. So this works only where both have the same, as when they inherited it. */
    private static boolean copyOnMacos(Path from, Path to) throws IOException {
        List<String> old = output(new byte[0], "/bin/ls", "-ldnqe", "--", from.toString());
        if (!sameEntries(old, output(new byte[0], "/bin/ls", "-ldnqe", "--", to.toString()))) {
            return false;
        }
        AccessRights.set(to, Attributes.permissions(from));
        return true;
    }

    /** Takes what {@code ls -lde} prints for two files: a line for the file, and then one for each entry of its list. */
    static boolean sameEntries(List<String> one, List<String> other) {
        return !one.isEmpty() && !other.isEmpty() && one.subList(1, one.size()).equals(other.subList(1, other.size()));
    }

    /** Returns the first column that ls prints, such as {@code -rw-rw----+}, or nothing if the script fails. */
    private static List<String> modes(byte[] input, String... command) {
        return output(input, command).stream()
                .map(line -> line.split(" ", 2)[0])
                .toList();
    }

    private static List<String> output(byte[] input, String... command) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try (OutputStream out = process.getOutputStream()) {
                out.write(input);
            }
            try (InputStream in = process.getInputStream()) {
                String output = new String(in.readAllBytes(), ISO_8859_1);
                return process.waitFor() == 0 ? output.lines().toList() : List.of();
            }
        } catch (IOException e) {
            return List.of();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return List.of();
        }
    }
}
