package musiclist.work.verify;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.album.sidefiles.checksum.ChecksumKind;
import musiclist.album.sidefiles.checksum.ChecksumSheet;
import musiclist.base.encoding.TextDecoder;
import musiclist.base.encoding.TextFiles;
import musiclist.base.files.Confined;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.DiskGoneException;
import musiclist.catalog.FileCheck;
import musiclist.folder.ChangeRunner;
import musiclist.scan.Scope;
import musiclist.scan.read.VerificationUpdates;
import musiclist.search.Library;
import org.jspecify.annotations.Nullable;

/** A checksum file that is ready to be written. */
public final class NewChecksumFile {
    private static final int LONGEST_NAME = 255;

    private final AlbumReport report;
    private final Library library;
    private final CatalogAlbum album;
    private final Path root;
    private final Path path;
    private final byte @Nullable [] before;
    private final byte[] content;

    /** Replaces the album's only file with that extension, or else is named after the folder. */
    NewChecksumFile(AlbumReport report, ChecksumKind kind, Library library) {
        this.report = report;
        this.library = library;
        album = report.album();
        root = library.disk(album).root();
        Path folder = library.folder(album);
        List<String> present = report.sheets().stream()
                .filter(key -> !key.contains("/") && FileNames.extension(key).equals(kind.label()))
                .toList();
        String name = FileNames.nameOf(folder) + "." + kind.label();
        path = FileNames.resolve(
                folder,
                present.size() == 1
                        ? present.get(0)
                        : FileNames.toBytes(name).length > LONGEST_NAME ? "checksums." + kind.label() : name);
        Confined.require(root, path);
        before = read(path);
        content = content(report, kind);
    }

    /** Returns the lines, after a comment for each file that is known to be damaged. Names keep their bytes. */
    public static byte[] content(AlbumReport report, ChecksumKind kind) {
        StringBuilder text = new StringBuilder();
        for (FileCheck file : report.damage()) {
            text.append(kind.comment(file.verdict().label() + ": " + file.key() + " (" + file.detail() + ")"))
                    .append('\n');
        }
        for (FileChecksum sum : report.sums()) {
            if (sum instanceof FileChecksum.Taken taken) {
                text.append(kind.line(taken.key(), taken.hash())).append('\n');
            }
        }
        return FileNames.toBytes(text.toString());
    }

    public Path path() {
        return path;
    }

    /** Returns its raw path below the root. */
    public String place() {
        return FileNames.below(root, path);
    }

    boolean exists() {
        return before != null;
    }

    /** Returns whether the file that is there has these very checksums, however it spells and orders them. */
    public boolean upToDate() {
        return before != null && checksums(before).equals(checksums(content));
    }

    public ChangeRunner.Step step() {
        return new ChangeRunner.Step(path, Scope.ofAlbums(List.of(album)), change -> {
            DiskGoneException.check(library.disk(album), library.catalog().disks());
            requireSameFiles();
            if (!Arrays.equals(before, read(path))) {
                throw new Failure(FileNames.display(path) + " has changed meanwhile, and was left as it is");
            }
            change.write(root, path, content);
        });
    }

    /** Another process may have tagged a file since its checksum was taken. */
    private void requireSameFiles() {
        Path folder = library.folder(album);
        Set<String> summed = report.sums().stream().map(FileChecksum::key).collect(Collectors.toSet());
        for (FileCheck file : report.files()) {
            if (summed.contains(file.key())
                    && VerificationUpdates.current(file, folder).outdated() != file.outdated()) {
                throw new Failure(FileNames.display(FileNames.resolve(folder, file.key()))
                        + " has changed since it was read, so " + FileNames.display(path) + " was not written");
            }
        }
    }

    private static Set<String> checksums(byte[] file) {
        ChecksumSheet sheet = ChecksumSheet.parse(TextDecoder.decode(file, null).text());
        return Stream.concat(
                        sheet.entries().stream().map(entry -> entry.kind().line(entry.name(), entry.hash())),
                        sheet.faults().stream().map(ChecksumSheet.Fault::text))
                .collect(Collectors.toSet());
    }

    private static byte @Nullable [] read(Path file) {
        try {
            return Files.exists(file, LinkOption.NOFOLLOW_LINKS) ? TextFiles.read(file) : null;
        } catch (IOException e) {
            throw Failure.of("read " + FileNames.display(file), e);
        }
    }
}
