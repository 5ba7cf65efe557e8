package musiclist.work.trade;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import musiclist.album.sidefiles.checksum.ChecksumSheet;
import musiclist.api.Options;
import musiclist.search.query.Field;
import musiclist.search.query.Phrase;
import musiclist.search.query.Subject;
import org.jspecify.annotations.Nullable;

/** An album on another trader's list. As a {@link Subject} it lets a filter narrow their side too. */
public final class TheirAlbum implements Subject {
    private final int line;
    private final String text;
    private final Recording recording;
    private final long[] fingerprints;
    private final boolean allFingerprinted;
    private final List<ChecksumSheet.Entry> checksums;
    private final boolean wish;
    private final String sheet;

    /** Takes the {@link AudioSignature#keyOf keys} of its files, and whether each file has one. */
    public TheirAlbum(int line, String text, Recording recording, LongStream fingerprints, boolean allFingerprinted) {
        this(line, text, recording, fingerprints, allFingerprinted, List.of(), false, "");
    }

    /** Takes the lines of a checksum file, which may be none. Unlike ml's JSON, these do not give the sample rate. */
    public TheirAlbum(int line, String text, Recording recording, List<ChecksumSheet.Entry> checksums, boolean wish) {
        this(line, text, recording, LongStream.empty(), false, checksums, wish, "");
    }

    private TheirAlbum(
            int line,
            String text,
            Recording recording,
            LongStream fingerprints,
            boolean allFingerprinted,
            List<ChecksumSheet.Entry> checksums,
            boolean wish,
            String sheet) {
        this.wish = wish;
        this.sheet = sheet;
        this.checksums = checksums;
        this.line = line;
        this.text = text;
        this.recording = recording;
        this.fingerprints = fingerprints.distinct().sorted().toArray();
        this.allFingerprinted = allFingerprinted && this.fingerprints.length > 0;
    }

    public int line() {
        return line;
    }

    /** Returns the line or row as it was written. */
    public String text() {
        return text;
    }

    public Recording recording() {
        return recording;
    }

    public List<ChecksumSheet.Entry> checksums() {
        return checksums;
    }

    /** Returns whether it stands below a heading such as "Want list". */
    public boolean isWish() {
        return wish;
    }

    public TheirAlbum asWish() {
        return new TheirAlbum(line, text, recording, fingerprints(), allFingerprinted, checksums, true, sheet);
    }

    /** Returns the name of its sheet in a workbook with several, or an empty text. */
    public String sheet() {
        return sheet;
    }

    public TheirAlbum inSheet(String name) {
        return new TheirAlbum(line, text, recording, fingerprints(), allFingerprinted, checksums, wish, name);
    }

    LongStream fingerprints() {
        return LongStream.of(fingerprints);
    }

    /** Returns whether it is the same audio as mine, or null where the fingerprints do not say. */
    @Nullable
    Boolean hasAudioOf(AudioSignature mine) {
        long own =
                IntStream.range(0, mine.files()).mapToLong(mine::key).distinct().count();
        long[] shared = IntStream.range(0, mine.files())
                .filter(file -> mine.hasFingerprint(file) && Arrays.binarySearch(fingerprints, mine.key(file)) >= 0)
                .mapToLong(mine::key)
                .distinct()
                .toArray();
        boolean distinctive = IntStream.range(0, mine.files())
                .anyMatch(file -> mine.identifies(file) && Arrays.binarySearch(fingerprints, mine.key(file)) >= 0);
        boolean comparable = allFingerprinted && mine.isFingerprinted();
        long larger = Math.max(own, fingerprints.length);
        if ((comparable && shared.length == larger) || (distinctive && shared.length * 2L > larger)) {
            return true;
        }
        return (comparable && !distinctive) ? false : null;
    }

    @Override
    public List<String> texts(Field field) {
        return switch (field) {
            case ARTIST -> List.of(recording.artist());
            case TITLE -> recording.titles();
            case DATE -> Stream.ofNullable(recording.shownDate()).toList();
            case OPTION -> options().labels();
            default -> List.of();
        };
    }

    @Override
    public boolean hasWord(Phrase phrase) {
        return Stream.of(Field.ARTIST, Field.TITLE, Field.DATE).anyMatch(field -> phrase.isInAny(texts(field)));
    }

    @Override
    public double[] numbers(Field field) {
        return new double[0];
    }

    @Override
    public Options options() {
        Map<String, String> values = new LinkedHashMap<>(recording.options().values());
        recording.sources().forEach(source -> values.putIfAbsent(source.name(), "true"));
        return new Options(values);
    }
}
