package musiclist.album.resolve;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import musiclist.base.text.FileNames;

/** Finds the disc images whose audio is in the album a second time: as an image in another format, or split into files. */
final class SpareImages {
    /** Lossy encoders pad a file, and splitters drop a gap. */
    private static final double SLACK_SECONDS = 2;

    /** Of two images the lossless one counts, then the tagged one, then the smaller one. */
    private static final Comparator<AudioFile> BETTER = Comparator.<AudioFile, Boolean>comparing(
                    file -> file.stream() != null && file.stream().lossless())
            .thenComparing(file -> AudioFile.hasBasic(file.tags()))
            .thenComparing(file -> -file.stamp().size());

    private SpareImages() {}

    /** Returns the image with the files of the same name and length in other formats, the one that counts first. */
    static List<AudioFile> formatsOf(AudioFile image, List<AudioFile> audio) {
        String stem = stemOf(image);
        return audio.stream()
                .filter(file -> file.equals(image) || (stemOf(file).equals(stem) && isAsLong(image, List.of(file))))
                .sorted(BETTER.reversed())
                .toList();
    }

    /** Returns whether the other files in the image's folder are as many as its tracks, and as long. */
    static boolean isSplitBeside(AudioFile image, int tracks, List<AudioFile> audio) {
        String folder = FileNames.folderOf(image.key());
        String stem = stemOf(image);
        List<AudioFile> others = audio.stream()
                .filter(file -> FileNames.folderOf(file.key()).equals(folder)
                        && !stemOf(file).equals(stem))
                .toList();
        return others.size() == tracks && isAsLong(image, others);
    }

    private static boolean isAsLong(AudioFile image, List<AudioFile> files) {
        Double length = image.seconds();
        double sum = files.stream()
                .mapToDouble(file -> requireNonNullElse(file.seconds(), Double.NaN))
                .sum();
        return length != null && Math.abs(length - sum) <= SLACK_SECONDS;
    }

    private static String stemOf(AudioFile file) {
        return FileNames.stem(FileNames.comparable(file.key()));
    }
}
