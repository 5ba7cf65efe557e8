package musiclist.work.trade;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import musiclist.album.resolve.AudioFile;
import musiclist.base.report.Monitor;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.decode.FlacEnd;
import musiclist.search.Library;
import org.jspecify.annotations.Nullable;

/**
 * Finds the files that state a fingerprint but may be cut short. A scan reads only the header, which is the same in
 * half a file. Such a file has less audio than another with its fingerprint, but so has one that is packed better.
 */
final class CutShortFiles {
    private final Library library;
    private final long[] keys;
    private final long[] smallest;
    private final long[] largest;

    /** For each key, a size of the audio that a file is known to be whole with. */
    private final long[] whole;

    private @Nullable CatalogAlbum examined;
    private List<AudioFile> examinedFiles = List.of();

    private interface FileAction {
        void run(CatalogAlbum album, AudioSignature print, int file, int index);
    }

    private CutShortFiles(Library library, List<AudioSignature> prints) {
        this.library = library;
        long[] sorted = prints.stream()
                .flatMapToLong(AudioSignature::fingerprints)
                .sorted()
                .toArray();
        keys = IntStream.range(1, sorted.length)
                .filter(at -> sorted[at] == sorted[at - 1] && (at == 1 || sorted[at] != sorted[at - 2]))
                .mapToLong(at -> sorted[at])
                .toArray();
        smallest = new long[keys.length];
        Arrays.fill(smallest, Long.MAX_VALUE);
        largest = new long[keys.length];
        whole = new long[keys.length];
    }

    /** Takes each album's print, and has it discard the files that are not known to be whole. */
    static void discardOthers(
            Library library, List<CatalogAlbum> albums, List<AudioSignature> prints, Monitor monitor) {
        CutShortFiles files = new CutShortFiles(library, prints);
        files.each(albums, prints, monitor, files::measure);
        files.each(albums, prints, monitor, files::examine);
        files.each(albums, prints, monitor, files::discardIfDoubtful);
    }

    private void each(List<CatalogAlbum> albums, List<AudioSignature> prints, Monitor monitor, FileAction action) {
        for (int at = 0; at < albums.size(); at++) {
            monitor.stopIfCancelled();
            AudioSignature print = prints.get(at);
            for (int file = 0; file < print.files(); file++) {
                int index = print.hasFingerprint(file) ? Arrays.binarySearch(keys, print.key(file)) : -1;
                if (index >= 0) {
                    action.run(albums.get(at), print, file, index);
                }
            }
        }
    }

    private void measure(CatalogAlbum album, AudioSignature print, int file, int index) {
        smallest[index] = Math.min(smallest[index], print.audioBytes(file));
        largest[index] = Math.max(largest[index], print.audioBytes(file));
    }

    private void examine(CatalogAlbum album, AudioSignature print, int file, int index) {
        if (smallest[index] != largest[index] && !print.isWhole(file) && library.online(album)) {
            lookAtEnd(album, print, file);
        }
        if (print.isWhole(file)) {
            whole[index] = print.audioBytes(file);
        }
    }

    private void lookAtEnd(CatalogAlbum album, AudioSignature print, int file) {
        if (examined == null || examined.id() != album.id()) {
            examined = album;
            examinedFiles = library.catalog().layers(album).audio();
        }
        AudioFile scanned = examinedFiles.get(file);
        if (!Objects.requireNonNull(scanned.stream()).format().equals("FLAC")) {
            return;
        }
        Path path = FileNames.resolve(library.folder(album), scanned.key());
        try {
            if (Files.isRegularFile(path) && FlacEnd.isThere(path)) {
                print.markWhole(file);
            } else {
                print.discard(file);
            }
        } catch (IOException e) {
            print.discard(file);
        }
    }

    private void discardIfDoubtful(CatalogAlbum album, AudioSignature print, int file, int index) {
        long size = print.audioBytes(file);
        if (!print.isWhole(file) && size != whole[index] && size < largest[index]) {
            print.discard(file);
        }
    }
}
