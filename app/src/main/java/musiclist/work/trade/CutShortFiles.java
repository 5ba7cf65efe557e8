package musiclist.work.trade;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import musiclist.album.resolve.AudioFile;
import musiclist.base.report.Monitor;
import musiclist.base.text.FileNames;
import musiclist.decode.FlacEnd;
import org.jspecify.annotations.Nullable;

/**
 * Finds the files that state a fingerprint but may be cut short. A scan reads only the header, which is the same in
 * half a file. Such a file has less audio than another with its fingerprint, but so has one that is packed better.
 */
final class CutShortFiles {

    private final long[] keys;
    private final long[] smallest;
    private final long[] largest;

    /** For each key, a size of the audio that a file is known to be whole with. */
    private final long[] whole;

    private @Nullable ComparedAlbum examined;
    private List<AudioFile> examinedFiles = List.of();

    private interface FileAction {
        void run(ComparedAlbum album, AudioSignature signature, int file, int index);
    }

    private CutShortFiles(List<AudioSignature> signatures) {

        keys = AudioSignature.repeatedFingerprints(signatures.stream());
        smallest = new long[keys.length];
        Arrays.fill(smallest, Long.MAX_VALUE);
        largest = new long[keys.length];
        whole = new long[keys.length];
    }

    /** Discards from each album's signature the files that may be cut short. */
    static void discardFrom(List<ComparedAlbum> albums, List<AudioSignature> signatures, Monitor monitor) {
        CutShortFiles files = new CutShortFiles(signatures);
        files.each(albums, signatures, monitor, files::measure);
        files.each(albums, signatures, monitor, files::examine);
        files.each(albums, signatures, monitor, files::discardIfDoubtful);
    }

    private void each(List<ComparedAlbum> albums, List<AudioSignature> signatures, Monitor monitor, FileAction action) {
        for (int at = 0; at < albums.size(); at++) {
            monitor.stopIfCancelled();
            AudioSignature signature = signatures.get(at);
            for (int file = 0; file < signature.files(); file++) {
                int index = signature.hasFingerprint(file) ? Arrays.binarySearch(keys, signature.key(file)) : -1;
                if (index >= 0) {
                    action.run(albums.get(at), signature, file, index);
                }
            }
        }
    }

    private void measure(ComparedAlbum album, AudioSignature signature, int file, int index) {
        smallest[index] = Math.min(smallest[index], signature.audioBytes(file));
        largest[index] = Math.max(largest[index], signature.audioBytes(file));
    }

    private void examine(ComparedAlbum album, AudioSignature signature, int file, int index) {
        if (smallest[index] != largest[index]
                && !signature.isWhole(file)
                && album.library().online(album.album())) {
            lookAtEnd(album, signature, file);
        }
        if (signature.isWhole(file)) {
            whole[index] = signature.audioBytes(file);
        }
    }

    private void lookAtEnd(ComparedAlbum album, AudioSignature signature, int file) {
        if (examined == null || examined.id() != album.id()) {
            examined = album;
            examinedFiles = album.library().catalog().layers(album.album()).audio();
        }
        AudioFile scanned = examinedFiles.get(file);
        if (!Objects.requireNonNull(scanned.stream()).format().equals("FLAC")) {
            return;
        }
        Path path = FileNames.resolve(album.library().folder(album.album()), scanned.key());
        try {
            if (Files.isRegularFile(path) && FlacEnd.isPresent(path)) {
                signature.markWhole(file);
            } else {
                signature.discard(file);
            }
        } catch (IOException e) {
            signature.discard(file);
        }
    }

    private void discardIfDoubtful(ComparedAlbum album, AudioSignature signature, int file, int index) {
        long size = signature.audioBytes(file);
        if (!signature.isWhole(file) && size != whole[index] && size < largest[index]) {
            signature.discard(file);
        }
    }
}
