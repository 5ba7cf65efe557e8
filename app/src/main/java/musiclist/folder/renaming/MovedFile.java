package musiclist.folder.renaming;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import musiclist.audio.AudioReader;
import musiclist.base.text.FileNames;
import musiclist.base.text.WindowsPaths;
import org.jspecify.annotations.Nullable;

/**
 * A file's whole raw path before and after a move. The two may be the same.
 *
 * @param album the same for the folder of its album
 */
record MovedFile(String from, String to, @Nullable MovedFile album) {
    private static final Pattern ABSOLUTE = Pattern.compile("[/\\\\]|[A-Za-z]:[/\\\\]");

    /** Returns the whole path that a name in this list spells before the move. */
    String resolve(String name) {
        Deque<String> parts = new ArrayDeque<>();
        String path = (ABSOLUTE.matcher(name).lookingAt() ? "" : FileNames.folderOf(from)) + name.replace('\\', '/');
        for (String part : path.split("/", -1)) {
            if (part.equals("..")) {
                parts.pollLast();
            } else if (!part.isEmpty() && !part.equals(".")) {
                parts.add(part);
            }
        }
        String whole = String.join("/", parts);
        return startOf(whole) + whole;
    }

    /** Returns the slashes before a whole path. Only the list's own server counts, so that a list makes ml ask no other. */
    private String startOf(String names) {
        if (from.startsWith("//") && from.regionMatches(true, 2, names, 0, from.indexOf('/', 2) - 1)) {
            return "//";
        }
        return WindowsPaths.isWhole(from) && WindowsPaths.isWhole(names) ? "" : "/";
    }

    /**
     * Returns how this list must name a file after the move. It keeps as much as it can of the old spelling: the folders
     * before the name, their backslashes, and the extension of a file that has since been converted.
     *
     * @param ambiguous whether another file of the album gets the same last name
     */
    String respell(String listed, MovedFile file, boolean ambiguous) {
        int cut = Math.max(listed.lastIndexOf('/'), listed.lastIndexOf('\\')) + 1;
        cut = listed.endsWith(FileNames.lastName(file.from))
                ? listed.length() - FileNames.lastName(file.from).length()
                : cut;
        String typed = listed.substring(0, cut);
        String name = lastName(listed.substring(cut), file);
        String separator = typed.contains("\\") ? "\\" : "/";
        if (ABSOLUTE.matcher(listed).lookingAt()
                && FileNames.folderOf(resolve(listed)).equals(FileNames.folderOf(file.from))) {
            // An address such as file:///D:/Show keeps the slash before its drive.
            String start = listed.startsWith("/") && WindowsPaths.startsWithDrive(file.to) ? "/" : "";
            return start + FileNames.display(FileNames.folderOf(file.to)).replace("/", separator) + name;
        }
        if (!WindowsPaths.topOf(to).equalsIgnoreCase(WindowsPaths.topOf(file.to))) {
            return FileNames.displayPath(FileNames.folderOf(file.to))
                    + name; // No relative path leads to another drive.
        }
        String folders = relative(to, file.to);
        boolean kept =
                folders.equals(relative(from, file.from)) && !(typed.isEmpty() && ambiguous && !name.equals(listed));
        return (kept ? withAlbumName(typed, file) : FileNames.display(folders).replace("/", separator)) + name;
    }

    private static String lastName(String listed, MovedFile file) {
        String name = FileNames.lastName(file.to);
        if (name.equals(FileNames.lastName(file.from))) {
            return listed;
        }
        String extension = FileNames.extension(listed);
        boolean converted = AudioReader.isAudioExtension(extension) && !extension.equals(FileNames.extension(name));
        return FileNames.display(converted ? FileNames.stem(name) + listed.substring(listed.lastIndexOf('.')) : name);
    }

    /** A list that was written from the folder above has the name of the album's folder in each line. */
    private static String withAlbumName(String typed, MovedFile file) {
        MovedFile album = file.album;
        if (album == null || relative(album.from + "/", file.from).contains(FileNames.lastName(album.from) + "/")) {
            return typed;
        }
        String old = Pattern.quote(FileNames.display(FileNames.lastName(album.from)));
        return typed.replaceFirst(
                "(?<![^/\\\\])" + old + "(?=[/\\\\])",
                Matcher.quoteReplacement(FileNames.display(FileNames.lastName(album.to))));
    }

    /** Returns the way from one file's folder to another's, with a final slash unless it is empty. */
    private static String relative(String list, String file) {
        String up = "";
        String folder = FileNames.folderOf(list);
        while (!file.startsWith(folder)) {
            folder = FileNames.folderOf(folder.substring(0, folder.length() - 1));
            up += "../";
        }
        return up + FileNames.folderOf(file).substring(folder.length());
    }
}
