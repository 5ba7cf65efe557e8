package musiclist.base.files;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import musiclist.base.platform.OperatingSystem;
import musiclist.base.platform.SystemPrograms;

/** Finds a program by its name in the absolute folders of {@code PATH}, so that nothing in an album's folder is run. */
public final class SearchPath {
    private SearchPath() {}

    /** Finds a program that may be given any file's name. */
    public static Optional<Path> find(String program, Map<String, String> environment) {
        return find(program, environment, false);
    }

    /** Finds a program that the user has named, which on Windows may be a batch file. */
    public static Optional<Path> findChosen(String program, Map<String, String> environment) {
        return find(program, environment, true);
    }

    private static Optional<Path> find(String program, Map<String, String> environment, boolean scripts) {
        OperatingSystem system = OperatingSystem.current();
        List<String> names = SystemPrograms.fileNames(system, program, environment, scripts);
        return SystemPrograms.folders(system, environment).stream()
                .filter(folder -> new File(folder).isAbsolute())
                .flatMap(folder -> names.stream().map(name -> new File(folder, name)))
                .filter(file -> file.isFile() && file.canExecute())
                .findFirst()
                .map(File::toPath);
    }
}
