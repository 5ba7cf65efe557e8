package musiclist.launch;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import musiclist.Main;
import musiclist.base.files.FileTree;

/**
 * Makes a class-data archive for the Java and the class path that it is started with. The launchers start it when they
 * find none, and ignore what it prints.
 */
final class ClassArchiveMaker {
    private static final String NEW_ARCHIVE = "new.jsa";

    private final String optionsFile;
    private final Path folder;

    private ClassArchiveMaker(String optionsFile, Path folder) {
        this.optionsFile = optionsFile;
        this.folder = folder;
    }

    /** Takes the file of Java's options and the archive to make. An empty archive says that this Java cannot make one. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path archive = Path.of(arguments[1]).toAbsolutePath();
        try (FileChannel lock = FileChannel.open(archive.resolveSibling("lock"), CREATE, WRITE)) {
            lock.lock();
            // Another start may have made it while this one waited.
            if (!Files.exists(archive)) {
                new ClassArchiveMaker(arguments[0], archive.resolveSibling("rehearsal")).make(archive);
            }
        }
    }

    private void make(Path archive) throws IOException, InterruptedException {
        FileTree.delete(folder);
        try {
            Rehearsal.writeLibrary(folder);
        } catch (RuntimeException e) {
            // Java cannot write all of it without a UTF-8 locale, or below a folder whose name ends in "!".
            // An archive of fewer classes is better than another try at every start.
        }
        Path made = folder.resolve(NEW_ARCHIVE);
        run(Rehearsal.SCRIPT, "-XX:ArchiveClassesAtExit=" + NEW_ARCHIVE);
        if (Files.exists(made) && run("version", "-Xshare:on", "-XX:SharedArchiveFile=" + NEW_ARCHIVE) == 0) {
            Files.move(made, archive, StandardCopyOption.ATOMIC_MOVE);
        } else {
            Files.createFile(archive);
        }
        FileTree.delete(folder);
    }

    /** Runs a script in a second Java, with a catalog of its own, and returns the exit status. */
    private int run(String script, String... options) throws IOException, InterruptedException {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        List<String> command = new ArrayList<>(List.of(java.toString(), "@" + optionsFile));
        // An archive suits only the boot class path that it was made with, so this is that of the launchers.
        command.add("-Xbootclasspath/a:" + Path.of(optionsFile).resolveSibling("lz4-java.jar"));
        command.addAll(List.of(options));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectInput(
                        Files.writeString(folder.resolve("script"), script).toFile())
                .redirectOutput(ProcessBuilder.Redirect.INHERIT)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("ML_HOME", "home");
        return builder.start().waitFor();
    }
}
