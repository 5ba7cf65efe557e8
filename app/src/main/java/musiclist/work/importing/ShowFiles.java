package musiclist.work.importing;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import musiclist.audio.AudioReader;
import musiclist.base.archive.Archive;
import musiclist.base.files.Attributes;
import musiclist.base.files.FileTree;
import musiclist.base.files.RealPaths;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import musiclist.base.text.Texts;
import musiclist.catalog.Volume;
import musiclist.folder.destination.AcceptedNames;
import musiclist.folder.transfer.AlbumTransfer;
import musiclist.folder.transfer.TransferSource;
import org.jspecify.annotations.Nullable;

/** Looks through all files of a show for what a copy would not carry over, and for what verifying does not reach. */
final class ShowFiles {
    private final ShowFolder show;
    private final Path folder;
    private final Map<String, FileTree.Kind> kinds = new LinkedHashMap<>();
    private final List<String> obstacles = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    ShowFiles(ShowFolder show) {
        this.show = show;
        folder = RealPaths.of(show.path());
        for (String top : show.shared() ? new LooseFiles(show).keys() : List.of("")) {
            try {
                FileTree.leaves(FileTree.at(folder, top))
                        .forEach((key, leaf) -> look(key.isEmpty() ? top : FileNames.join(top, key), leaf.kind()));
            } catch (FileSystemException e) {
                obstacles.add(e.getFile() + " cannot be read: " + Failure.reason(e));
            } catch (IOException e) {
                obstacles.add(Failure.reason(e));
            }
        }
    }

    /** Returns why the show cannot be taken in as it is, or null. */
    @Nullable
    String obstacle() {
        return obstacles.isEmpty() ? null : obstacles.get(0);
    }

    List<String> notes() {
        return notes;
    }

    /** Throws a failure if the disk would refuse one of the files, or the source could not be removed. */
    void requirePossible(AlbumTransfer transfer) {
        new AcceptedNames(transfer.disk())
                .renames(List.copyOf(kinds.keySet()), transfer.renames())
                .forEach((key, name) -> {
                    if (!name.equals(transfer.renames().get(key))) {
                        throw new Failure("that disk does not allow the name " + Texts.quoted(FileNames.display(key))
                                + "; rename it");
                    }
                });
        kinds.forEach((key, kind) -> {
            if (kind == FileTree.Kind.LINK && !Volume.of(transfer.disk().root()).keepsChangeTimes()) {
                throw new Failure(key + " is a link, which that disk may not hold; put a copy in its place");
            }
        });
        if (transfer.source() instanceof TransferSource.Unpacked files && files.remove()) {
            requireWritable(show.shared() ? folder : requireNonNull(folder.getParent()));
            kinds.keySet().stream()
                    .map(key -> requireNonNull(FileTree.at(folder, key).getParent()))
                    .distinct()
                    .forEach(ShowFiles::requireWritable);
            requireWritable(folder);
        }
    }

    private static void requireWritable(Path folder) {
        try {
            Attributes.requireWritable(folder);
        } catch (IOException e) {
            throw new Failure(FileNames.display(folder) + " is read-only; import it without --move", e);
        }
    }

    private void look(String key, FileTree.Kind kind) {
        kinds.put(key, kind);
        Path file = FileTree.at(folder, key);
        if (kind == FileTree.Kind.LINK && (show.shared() || !FileTree.leadsWithin(folder, file))) {
            if (Files.isDirectory(file) || AudioReader.isAudioExtension(FileNames.extension(key))) {
                obstacles.add(key + " is a link to something outside the show; put a copy in its place");
            } else {
                notes.add(key + " is a link to something outside the show, which does not go along");
            }
        } else if (kind == FileTree.Kind.FILE && !Files.isReadable(file)) {
            obstacles.add(key + " cannot be read; make it readable");
        } else if (!show.download().isArchive() && Archive.isArchive(file)) {
            notes.add(key + " is taken for a side file and was not opened; if it holds audio, unpack it first");
        }
    }
}
