package musiclist.work.trade.theirs.lines;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import musiclist.album.naming.AlbumName;
import musiclist.album.naming.ArtistInName;
import musiclist.album.naming.ArtistName;
import musiclist.album.naming.EtreeName;
import musiclist.album.naming.Regions;
import musiclist.album.naming.Towns;
import musiclist.album.naming.TradeMark;
import musiclist.base.dates.Dates;
import musiclist.base.dates.FoundDate;
import musiclist.base.dates.ShowDate;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/** Splits a line into artist, date and the rest, and reads these as a scan reads a folder's name. */
record AlbumLine(KnownArtists known, BeforeDay usual) {
    private static final String DASH = " - ";
    private static final String ANY_DAY = "1970-01-01";
    private static final String GAP = " -–—_,:;|@\"";
    private static final Pattern SEPARATOR = Pattern.compile(" ++[-–—|·/~]{1,2}+ ++| *+[|;] *+| {2,}+|\",\"");
    private static final Pattern FURTHER_DAY = Pattern.compile(" *+(?:[&+,/]|and)? *+");

    private static final Pattern TIME_OF_DAY =
            Pattern.compile("(?i)(?:at |T)?\\d\\d?:\\d\\d(?::\\d\\d [-+]\\d{4}| ?[ap]m\\W*+(?:$|by )).*");
    private static final Pattern PARTIAL_DATE_FIRST =
            Pattern.compile("([\\p{L}\\d?/.]++(?: \\d{4}|(?<=[/.]\\d{4})))[ ,-]++(\\p{L}.*)");
    private static final Pattern LAST_BRACKET = Pattern.compile("(.*\\S) \\(([^()]++)\\)");

    AlbumLine(KnownArtists known) {
        this(known, BeforeDay.UNSETTLED);
    }

    /** Returns null if the text cannot be an album. */
    @Nullable
    NamedAlbum read(String typed) {
        String text = SEPARATOR.matcher(typed).replaceAll(DASH);
        text = trimmed(text);
        Matcher format = LAST_BRACKET.matcher(text);
        boolean formatted = format.matches() && LineWords.isFormat(format.group(2));
        text = formatted ? format.group(1) : text;
        EtreeName etree = EtreeName.parse(text);
        if (etree != null) {
            return ofEtree(text, etree);
        }
        text = text.replaceAll(",(?=[^\\s\\d])", ", ");
        text = text.indexOf(' ') < 0 && text.matches(".*\\p{L}_.*") ? text.replace('_', ' ') : text;
        String[] parts = text.split(DASH, 3);
        if (parts.length > 1
                && LineDays.isPartialDate(parts[1])
                && LineDays.in(parts[0]).isEmpty()
                && isArtist(parts[0])) {
            return named(parts[0], List.of(parts[1]), parts.length > 2 ? parts[2] : "", NamedAlbum.Form.RELEASE);
        }
        List<FoundDate> days = LineDays.in(text);
        if (!days.isEmpty()) {
            return withDay(text, days);
        }
        if (LineDays.mistyped(text) != null) {
            return null;
        }
        NamedAlbum album = afterPartialDate(text);
        return album != null ? album : withoutDay(text, formatted);
    }

    /** Reads "May 1980 Rehearsals". A year alone in front may belong to the title. */
    private @Nullable NamedAlbum afterPartialDate(String text) {
        Matcher form = PARTIAL_DATE_FIRST.matcher(text);
        return form.matches()
                        && Dates.isDate(form.group(1))
                        && !LineWords.isSentence(text)
                        && !form.group(2).matches("(?i).*\\btour")
                ? named("", List.of(form.group(1)), form.group(2), NamedAlbum.Form.RELEASE)
                : null;
    }

    /** Returns an artist's name without a country, and the one that is known of "Owner (Performer)". */
    String artistIn(String text) {
        String name = ArtistName.parse(text).name();
        String beforeLive = name.replaceFirst("(?i) live$", "");
        if (!known.has(name) && known.has(beforeLive)) {
            return beforeLive;
        }
        Matcher both = LAST_BRACKET.matcher(name);
        if (known.has(name) || !both.matches()) {
            return known.spelledOut(name);
        }
        return known.has(both.group(2)) ? both.group(2) : known.has(both.group(1)) ? both.group(1) : name;
    }

    private boolean isArtist(String text) {
        return known.has(artistIn(text)) || (LineWords.mayBeArtist(text) && !LineWords.isAboutTheText(text));
    }

    private NamedAlbum ofEtree(String text, EtreeName etree) {
        AlbumName name = AlbumName.parse(text, List.of());
        String artist = known.has(etree.prefix()) ? etree.prefix() : known.ofPrefix(etree.prefix());
        return new NamedAlbum(
                requireNonNullElse(artist, etree.prefix()),
                List.of(etree.date()),
                name.title(),
                withMarks(name.options(), text),
                List.of(),
                artist == null ? NamedAlbum.Form.UNKNOWN_PREFIX : NamedAlbum.Form.DAY);
    }

    private @Nullable NamedAlbum withDay(String text, List<FoundDate> days) {
        FoundDate first = days.get(0);
        List<String> dates = new ArrayList<>();
        int end = first.start();
        for (FoundDate day : days) {
            if (day.start() >= end
                    && FURTHER_DAY.matcher(text.substring(end, day.start())).matches()) {
                dates.add(LineDays.written(text, day));
                end = day.end();
            }
        }
        boolean bracketed = "([".indexOf(Texts.charAt(text, first.start() - 1)) >= 0;
        String before = trimmed(text.substring(0, first.start() - (bracketed ? 1 : 0)));
        String after = text.substring(end).replaceFirst("^a\\b", " (early)").replaceFirst("^b\\b", " (late)");
        after = trimmed(after.substring(Texts.skip(after, 0, bracketed ? ")]." : ".")));
        boolean runsOn = !text.startsWith(DASH, end) && LineWords.startsSentence(after);
        if (runsOn
                || (LineWords.isAboutTheText(text) && !known.has(before))
                || TIME_OF_DAY.matcher(after).matches()) {
            return null;
        }
        before = isWeekdayOf(first, before) ? "" : before;
        return around(
                before, dates, after, bracketed && after.isEmpty() ? NamedAlbum.Form.DOUBTFUL : NamedAlbum.Form.DAY);
    }

    private boolean isWeekdayOf(FoundDate day, String word) {
        ShowDate date = day.certain();
        return date != null
                && date.isFull()
                && word.length() >= 3
                && !known.has(word)
                && LocalDate.parse(date.iso()).getDayOfWeek().name().startsWith(word.toUpperCase(Locale.ROOT));
    }

    /** What stands before the day is the artist, the place, or both. */
    private @Nullable NamedAlbum around(String before, List<String> dates, String after, NamedAlbum.Form form) {
        if (before.isEmpty() || known.has(before)) {
            return named(before, dates, after, NamedAlbum.Form.DAY);
        }
        String[] parts = artistAndPlace(before, after);
        if (isPlace(before, parts, after)) {
            return named("", dates, trimmed(before + " " + after), form);
        }
        if (!isArtist(parts[0]) || (parts.length > 1 && !known.has(parts[0]) && LineWords.isSentence(parts[1]))) {
            return null;
        }
        return named(
                parts[0],
                dates,
                parts.length > 1 ? trimmed(parts[1].replaceFirst(" on$", "") + " " + after) : after,
                form);
    }

    /** Where the place follows the day, an "at" before it belongs to the artist's name. */
    private String[] artistAndPlace(String before, String after) {
        String at = LineWords.isAboutTheRecording(after) || known.has(before.split(" (?i:live )?at ", 2)[0])
                ? "| (?i:live )?at "
                : "";
        String[] parts = before.split(before.contains(DASH) ? DASH : ": | @ |, (?=.*,)" + at, 2);
        boolean atComma = parts.length == 1
                && before.contains(", ")
                && (LineWords.isPlace(before) || known.has(before.split(", ", 2)[0]));
        return atComma ? before.split(", ", 2) : parts;
    }

    /** A name such as Jim Hall or Boston may be an artist's, so it takes more to make it a place. */
    private boolean isPlace(String before, String[] parts, String after) {
        if (known.has(artistIn(parts[0]))
                || !LineWords.isAboutTheRecording(after)
                || LineWords.isSentence(before)
                || LineWords.isAboutTheText(before)) {
            return false;
        }
        int comma = before.indexOf(", ");
        return usual == BeforeDay.PLACE
                || (after.isEmpty() && LineWords.isPlace(parts[0]) && (usual != BeforeDay.ARTIST || comma > 0))
                || (parts.length > 1 && Regions.isRegion(parts[1]))
                || (comma > 0 && Towns.isKnown(before.substring(0, comma)));
    }

    private @Nullable NamedAlbum withoutDay(String text, boolean formatted) {
        ArtistInName split = ArtistInName.parse(text);
        boolean hasArtist = split != null
                && (split.certainty() != ArtistInName.Certainty.DOUBTFUL
                        || (text.contains(DASH) && known.has(split.artist())));
        AlbumName name = split != null && hasArtist ? split.album(text, List.of()) : AlbumName.parse(text, List.of());
        String artist = split != null && hasArtist ? split.artist() : "";
        boolean prose = !known.has(artistIn(artist)) && (LineWords.isSentence(text) || LineWords.isAboutTheText(text));
        if (prose || (hasArtist ? !isArtist(artist) : name.date() == null || !name.titled())) {
            return null;
        }
        // Songs in a setlist may have a year behind them.
        boolean dated = name.date() != null && (hasArtist || Dates.startsLikeYear(text));
        boolean release = dated || formatted || !name.options().isEmpty();
        return new NamedAlbum(
                artistIn(artist),
                Stream.ofNullable(name.date()).toList(),
                name.titled() ? name.title() : "",
                withMarks(name.options(), text),
                List.of(),
                release ? NamedAlbum.Form.RELEASE : NamedAlbum.Form.DOUBTFUL);
    }

    /** Reads the rest as it would be read in a folder's name, behind a day. */
    private NamedAlbum named(String artist, List<String> dates, String rest, NamedAlbum.Form form) {
        // A later field of one word may name the source, but a first one such as "Matrix" is a venue.
        List<String> fields = new ArrayList<>(List.of(rest.split(DASH, -1)));
        List<String> marks = fields.stream().skip(1).filter(LineWords::isSource).toList();
        fields.subList(1, fields.size()).removeAll(marks);
        AlbumName name = AlbumName.parse(ANY_DAY + DASH + String.join(DASH, fields), List.of());
        Map<String, String> options =
                new LinkedHashMap<>(ArtistName.parse(artist).options());
        options.putAll(name.options());

        return new NamedAlbum(
                artistIn(artist), dates, name.titled() ? name.title() : "", withMarks(options, rest), marks, form);
    }

    private static Map<String, String> withMarks(Map<String, String> options, String text) {
        Map<String, String> all = new LinkedHashMap<>(options);
        TradeMark.in(text).forEach(mark -> all.putIfAbsent(mark.option(), mark.value()));
        return all;
    }

    private static String trimmed(String text) {
        int start = Texts.skip(text, 0, GAP);
        return text.substring(start, Math.max(start, Texts.skipBack(text, text.length(), GAP)));
    }
}
