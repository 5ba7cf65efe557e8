package musiclist.services;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.api.ReleaseTrack;

/** Finds the tracks among an item's files, which hold each track in several formats. */
final class ArchiveTracks {
    /** The extensions of audio files, the preferred first. */
    private static final List<String> AUDIO =
            List.of("flac", "shn", "wav", "aiff", "aif", "ape", "wv", "m4a", "mp3", "ogg", "opus");

    private static final Pattern LENGTH = Pattern.compile("(?:\\d{1,3}:){0,2}\\d{1,6}(?:\\.\\d{1,9})?");
    private static final Pattern TRACK = Pattern.compile("(\\d{1,4})(?:/\\d+)?");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final int PADDED_DIGITS = 12;

    private ArchiveTracks() {}

    static List<ReleaseTrack> of(List<JsonValue> files) {
        List<JsonValue> audio =
                files.stream().filter(file -> AUDIO.contains(extension(file))).toList();
        List<JsonValue> originals = audio.stream()
                .filter(file -> !file.firstText("source").equals("derivative"))
                .toList();
        Map<String, List<JsonValue>> derived =
                audio.stream().collect(Collectors.groupingBy(file -> file.firstText("original")));
        return inOrder(onceEach(originals.isEmpty() ? audio : originals)).stream()
                .map(file -> track(file, derived.getOrDefault(name(file), List.of())))
                .toList();
    }

    /** An uploader may have sent the show in two formats. The one with the most files counts. */
    private static List<JsonValue> onceEach(List<JsonValue> files) {
        List<JsonValue> most = List.of();
        for (String extension : AUDIO) {
            List<JsonValue> alike = files.stream()
                    .filter(file -> extension(file).equals(extension))
                    .toList();
            List<JsonValue> usual = alike.stream()
                    .filter(file -> !file.firstText("format").startsWith("24bit"))
                    .toList();
            List<JsonValue> set = usual.size() * 2 == alike.size() ? usual : alike;
            most = set.size() > most.size() ? set : most;
        }
        return most;
    }

    /** Numbers that are missing, or start again on each disc, leave the order to the names. */
    private static List<JsonValue> inOrder(List<JsonValue> files) {
        boolean numbered = files.stream()
                        .mapToInt(ArchiveTracks::number)
                        .filter(number -> number >= 0)
                        .distinct()
                        .count()
                == files.size();
        Comparator<JsonValue> order = numbered
                ? Comparator.comparingInt(ArchiveTracks::number)
                : Comparator.comparing(ArchiveTracks::paddedName);
        return files.stream().sorted(order).toList();
    }

    private static ReleaseTrack track(JsonValue file, List<JsonValue> derived) {
        List<JsonValue> versions =
                Stream.concat(Stream.of(file), derived.stream()).toList();
        String title = versions.stream()
                .map(ArchiveTracks::title)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        // The length given for a Shorten file is that of a WAV file of its size, which is far too short.
        Double seconds = (extension(file).equals("shn") && !derived.isEmpty() ? derived : versions)
                .stream()
                        .map(version -> version.firstText("length"))
                        .filter(LENGTH.asMatchPredicate())
                        .min(Comparator.comparing(length -> length.contains(":")))
                        .map(ArchiveTracks::seconds)
                        .orElse(null);
        String md5 = file.firstText("md5");
        return new ReleaseTrack(title, seconds, false, name(file), md5.isEmpty() ? null : md5);
    }

    /** A title that only repeats the file's name is none. */
    private static String title(JsonValue file) {
        String title = ArchiveRelease.plain(file.firstText("title"));
        String name = name(file).substring(name(file).lastIndexOf('/') + 1);
        boolean repeats =
                name.equals(title) || (name.equals(title + "." + extension(file)) && title.matches("\\S*\\d\\S*"));
        return repeats ? "" : title;
    }

    private static double seconds(String length) {
        return Stream.of(length.split(":", -1))
                .mapToDouble(Double::parseDouble)
                .reduce(0, (sum, part) -> sum * 60 + part);
    }

    private static int number(JsonValue file) {
        Matcher track = TRACK.matcher(file.firstText("track"));
        return track.matches() ? Integer.parseInt(track.group(1)) : -1;
    }

    private static String paddedName(JsonValue file) {
        return DIGITS.matcher(name(file).toLowerCase(Locale.ROOT))
                .replaceAll(digits ->
                        "0".repeat(Math.max(0, PADDED_DIGITS - digits.group().length())) + digits.group());
    }

    private static String name(JsonValue file) {
        return file.firstText("name");
    }

    private static String extension(JsonValue file) {
        return name(file).substring(name(file).lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }
}
