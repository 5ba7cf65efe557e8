package musiclist.base.files;

import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds a program by its name in the folders of {@code PATH}. */
public final class SearchPath {
    private SearchPath() {}

    /** Looks in the absolute folders only, so that nothing in an album's folder is ever run. */
    public static Optional<Path> find(String program, Map<String, String> environment) {
        String folders = environment.getOrDefault("PATH", environment.getOrDefault("Path", ""));
        boolean needsEnding =
                File.separatorChar == '\\' && !program.toLowerCase(Locale.ROOT).endsWith(".exe");
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(folders)
                .map(folder -> new File(folder, needsEnding ? program + ".exe" : program))
                .filter(file -> file.isAbsolute() && file.isFile() && file.canExecute())
                .findFirst()
                .map(File::toPath);
    }
}
