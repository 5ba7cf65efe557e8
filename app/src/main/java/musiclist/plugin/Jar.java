package musiclist.plugin;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import musiclist.base.text.FileNames;

/** A jar in a plugins folder, with a number that changes whenever the file does. */
record Jar(Path path, boolean bundled, long stamp) {
    private static final long MIX = 1_000_003;

    /** Returns a folder's jars by name. An unreadable folder is returned as a jar, so that it gets reported. */
    static List<Jar> in(Path folder, boolean bundled) {
        List<Jar> jars = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                String name = FileNames.nameOf(file);
                if (!name.startsWith(".") && FileNames.extension(name).equals("jar")) {
                    jars.add(new Jar(file, bundled, name.hashCode() * MIX + stampOf(file)));
                }
            }
        } catch (NoSuchFileException e) {
            return List.of();
        } catch (IOException | DirectoryIteratorException e) {
            return List.of(new Jar(folder, bundled, 1));
        }
        jars.sort(Comparator.comparing(Jar::path));
        return jars;
    }

    static long stampOf(List<Jar> jars) {
        long stamp = 0;
        for (Jar jar : jars) {
            stamp = stamp * MIX + jar.stamp;
        }
        return stamp;
    }

    String name() {
        return FileNames.display(FileNames.nameOf(path));
    }

    /** The status-change time reveals a copy that kept both size and modification time. */
    private static long stampOf(Path file) {
        boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
        try {
            long stamp = 0;
            String wanted = unix ? "unix:size,lastModifiedTime,ctime" : "size,lastModifiedTime";
            for (Object value : new TreeMap<>(Files.readAttributes(file, wanted)).values()) {
                stamp = stamp * MIX + (value instanceof FileTime time ? time.to(TimeUnit.NANOSECONDS) : (Long) value);
            }
            return stamp;
        } catch (IOException e) {
            return 0;
        }
    }
}
