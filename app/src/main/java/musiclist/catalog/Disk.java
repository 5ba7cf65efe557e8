package musiclist.catalog;

import java.nio.file.Path;
import java.util.List;
import musiclist.album.resolve.RootSettings;
import musiclist.base.files.DiskSpelling;
import musiclist.base.platform.OperatingSystem;
import musiclist.base.report.Failure;
import musiclist.base.report.Problem;
import musiclist.base.text.FileNames;
import musiclist.base.text.WindowsPaths;
import musiclist.catalog.store.RecordDecoder;
import musiclist.catalog.store.RecordEncoder;
import org.jspecify.annotations.Nullable;

/**
 * A root as the catalog knows it, online or offline. It is recognised by its contents, so several may have one path.
 *
 * @param path where it was last seen, as a raw real path
 * @param volume what it was on at its last scan
 * @param listedBy the folder whose ml.ini led to it, if that is another folder
 * @param title the list's title
 * @param iniTitle the title that ml.ini gave at the last scan, which {@code scan --title} may have overridden
 * @param layout the layout that was stated for it, by {@code scan --layout} or else by ml.ini
 * @param samplePaths some of its folders or files, whose presence shows without a scan that it is online
 * @param scanned when a scan of it last began, in epoch milliseconds
 * @param readers the plugins' stamp at its last finished scan
 * @param extensions those that only a plugin made audio. They stay audio when the plugin is removed.
 * @param strayInis the ini files that belong to no artist or album
 * @param problems those that belong to no artist or album, with whole paths
 */
public record Disk(
        long id,
        String name,
        String path,
        Volume volume,
        @Nullable String listedBy,
        @Nullable String title,
        @Nullable String iniTitle,
        @Nullable String layout,
        RootSettings rules,
        List<String> samplePaths,
        long scanned,
        long readers,
        List<String> extensions,
        List<StrayIni> strayInis,
        List<Problem> problems) {

    /** The id of a disk that is not yet in the catalog. */
    public static final long NEW = Long.MIN_VALUE;

    public Path root() {
        return FileNames.pathOf(path);
    }

    /** Returns its path as people should see it. */
    public String shownPath() {
        return FileNames.displayPath(path);
    }

    /** Returns whether it was last seen on another kind of system, from which the catalog was restored. */
    public boolean isForeign() {
        return WindowsPaths.isForeign(path, OperatingSystem.current());
    }

    /** Returns whether it was last seen at a real path, in whatever case that is spelled. */
    public boolean wasAt(Path folder) {
        return !isForeign() && DiskSpelling.same(root(), folder);
    }

    /** Returns the folder whose ml.ini applies to it. */
    public Path listFolder() {
        return FileNames.pathOf(listedBy != null ? listedBy : path);
    }

    /** Returns the raw path of something on it. */
    public String pathOf(String below) {
        return FileNames.join(path, below);
    }

    /** Returns this disk with the plugins' stamp of a scan that has finished. */
    public Disk finished(long newReaders) {
        return new Disk(
                id,
                name,
                path,
                volume,
                listedBy,
                title,
                iniTitle,
                layout,
                rules,
                samplePaths,
                scanned,
                newReaders,
                extensions,
                strayInis,
                problems);
    }

    public Disk withId(long newId) {
        return new Disk(
                newId,
                name,
                path,
                volume,
                listedBy,
                title,
                iniTitle,
                layout,
                rules,
                samplePaths,
                scanned,
                readers,
                extensions,
                strayInis,
                problems);
    }

    public Disk withSamplePaths(List<String> paths) {
        return new Disk(
                id,
                name,
                path,
                volume,
                listedBy,
                title,
                iniTitle,
                layout,
                rules,
                paths,
                scanned,
                readers,
                extensions,
                strayInis,
                problems);
    }

    public Failure nameIsTaken() {
        return new Failure("the disk at " + shownPath() + " is already called \"" + name + "\"");
    }

    Disk renamed(String newName) {
        return new Disk(
                id,
                newName,
                path,
                volume,
                listedBy,
                title,
                iniTitle,
                layout,
                rules,
                samplePaths,
                scanned,
                readers,
                extensions,
                strayInis,
                problems);
    }

    byte[] toBytes() {
        RecordEncoder out = new RecordEncoder()
                .text(name)
                .text(path)
                .text(volume.id())
                .text(listedBy)
                .text(title)
                .text(iniTitle)
                .text(layout);
        SharedEncodings.write(out, rules);
        out.texts(samplePaths).number(scanned).fixed(readers).texts(extensions);
        return out.list(strayInis, StrayIni::write)
                .list(problems, SharedEncodings::write)
                .toBytes();
    }

    /** Release 1.0 stored a path of Windows with its backslashes. */
    private static String withSlashes(String stored) {
        return WindowsPaths.isWhole(stored) ? WindowsPaths.raw(stored) : stored;
    }

    static Disk read(long id, RecordDecoder in) {
        return new Disk(
                id,
                in.text(),
                withSlashes(in.text()),
                new Volume(in.optionalText()),
                in.optionalText(),
                in.optionalText(),
                in.optionalText(),
                in.optionalText(),
                SharedEncodings.readRules(in),
                in.texts(),
                in.number(),
                in.fixed(),
                in.texts(),
                in.list(StrayIni::read),
                in.list(SharedEncodings::readProblem));
    }
}
