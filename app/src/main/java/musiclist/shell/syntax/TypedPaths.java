package musiclist.shell.syntax;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import musiclist.base.report.UsageError;
import musiclist.base.text.FileNames;

/** Turns paths as people type them into files. */
public record TypedPaths(Path currentFolder, Path userHome) {
    /** Returns an absolute path, with {@code ~} expanded. A name may be typed as ml shows it, whatever its bytes. */
    public Path resolve(String typed) {
        if (typed.isEmpty()) {
            throw new UsageError("a path cannot be empty");
        }
        try {
            Path path = literal(PathSyntax.current().understood(typed));
            return tidy(Files.exists(path) ? path : lookalike(path));
        } catch (IllegalArgumentException e) {
            throw new UsageError("\"" + typed + "\" cannot be the name of a file");
        }
    }

    /** Returns what could follow the last separator of a typed path, each with all before it. Folders end in one. */
    List<String> siblings(String typed, boolean foldersOnly) {
        PathSyntax pathSyntax = PathSyntax.current();
        String separator = String.valueOf(pathSyntax.separatorAfter(typed));
        if (pathSyntax.lacksOnlySeparator(typed)) {
            return List.of(typed + separator);
        }
        String folder = typed.substring(0, pathSyntax.lastNameStart(typed));
        boolean hiddenToo = typed.startsWith(".", folder.length());
        List<String> found = new ArrayList<>();
        for (Path entry : entriesOfTyped(folder)) {
            String name = FileNames.display(FileNames.nameOf(entry));
            boolean isFolder = Files.isDirectory(entry);
            if ((isFolder || !foldersOnly) && (hiddenToo || !name.startsWith("."))) {
                found.add(folder + name + (isFolder ? separator : ""));
            }
        }
        return found;
    }

    private List<Path> entriesOfTyped(String folder) {
        try {
            return entries(folder.isEmpty() ? currentFolder : resolve(folder));
        } catch (UsageError noPath) {
            return List.of();
        }
    }

    private Path literal(String typed) {
        if (typed.equals("~") || typed.startsWith("~/")) {
            return FileNames.resolve(userHome, "." + typed.substring(1));
        }
        if (typed.startsWith("~\\") && !Files.exists(FileNames.resolve(currentFolder, typed))) {
            return literal(typed.replace('\\', '/'));
        }
        // Only Windows has paths that stay relative here, such as D:Music.
        return (FileNames.hasEscapes(typed) ? withEscapes(typed) : currentFolder.resolve(typed)).toAbsolutePath();
    }

    private Path withEscapes(String typed) {
        return typed.startsWith("/") ? FileNames.pathOf(typed) : FileNames.resolve(currentFolder, typed);
    }

    /** Removes {@code .} and {@code ..} from a path, except where {@code ..} follows a link and so leads elsewhere. */
    private static Path tidy(Path path) {
        Path plain = path.normalize();
        try {
            return plain.equals(path) || !Files.exists(path) || (Files.exists(plain) && Files.isSameFile(path, plain))
                    ? plain
                    : path.toRealPath();
        } catch (IOException e) {
            return path;
        }
    }

    /** Finds an existing file whose name is shown like the typed one, but has other bytes. */
    private static Path lookalike(Path path) {
        Path parent = path.getParent();
        if (parent == null || Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            return path;
        }
        Path folder = lookalike(parent);
        Path exact = folder.resolve(path.getFileName());
        String wanted = shown(path);
        if (Files.exists(exact) || US_ASCII.newEncoder().canEncode(wanted)) {
            return exact;
        }
        return entries(folder).stream()
                .filter(entry -> shown(entry).equals(wanted))
                .findFirst()
                .orElse(exact);
    }

    private static String shown(Path path) {
        return Normalizer.normalize(FileNames.display(FileNames.nameOf(path)), Normalizer.Form.NFC);
    }

    private static List<Path> entries(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }
}
