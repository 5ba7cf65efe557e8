package musiclist.album.naming;

import static java.util.Objects.requireNonNullElse;
import static musiclist.base.dates.DatePatterns.RECENT_YEAR;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import musiclist.base.dates.DateFinder;
import musiclist.base.dates.Dates;
import musiclist.base.dates.FoundDate;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/**
 * An album's name split into what may be its artist and the rest: {@code Band - 1977-05-09 - Old Mill}, {@code Band -
 * Title (1997)}, {@code Band (1997) - Title}.
 */
public record ArtistInName(String artist, String rest, Certainty certainty) {
    /** How sure the form of the name makes it that its first part is an artist. */
    public enum Certainty {
        /** Accepted only if the artist is known from elsewhere. */
        DOUBTFUL,
        /** {@code Band - Title}, which may also be a title and a subtitle. */
        LIKELY,
        /** Artist, date and title are all there. */
        CLEAR
    }

    private static final Pattern DASH = Pattern.compile("\\s++[-–—]\\s++");
    private static final Pattern YEAR_BETWEEN =
            Pattern.compile("([^(\\[]*[^(\\[\\s])\\s*+[(\\[](" + RECENT_YEAR + ")[)\\]]");
    /** {@code Band-Some_Title-CD-FLAC-2014-GROUP}, as release groups name their folders. */
    private static final Pattern SCENE =
            Pattern.compile("([^-]{2,}+)-([^-]++)(?:-[^-\\s]++){0,8}?-(" + RECENT_YEAR + ")(?:-[^-\\s]++){0,3}");

    private static final Pattern DISCOGRAPHY =
            Pattern.compile("(?i)(.*?\\S)[-–\\s]{1,5}((?:full |complete )?dis[ck]ogra.*)");
    private static final Pattern TIGHT_DASH = Pattern.compile("([^-]{2,}+)- ?(\\p{L}.*)");
    private static final Pattern PLACE_OPENING = Pattern.compile("(?i)live (?:at|in|from|@) ");

    /** Returns null for a name that starts with no artist. */
    public static @Nullable ArtistInName parse(String folder) {
        if (folder.length() > AlbumName.LONGEST_NAME
                || AlbumName.isStandard(folder)
                || EtreeName.parse(folder) != null) {
            return null;
        }
        ArtistInName found =
                split(folder.indexOf(' ') < 0 ? folder.replace('_', ' ').strip() : folder.strip());
        if (found == null || found.artist.isBlank() || found.rest.isBlank()) {
            return null;
        }
        boolean noArtist = GroupNames.isGeneric(found.artist)
                || DiscName.startsWithMark(found.artist)
                || Texts.digitsEnd(found.artist, 0) == found.artist.length()
                || PLACE_OPENING.matcher(found.artist).lookingAt();
        return new ArtistInName(
                ArtistName.parse(found.artist).name(), found.rest, noArtist ? Certainty.DOUBTFUL : found.certainty);
    }

    /** Reads the rest, with the options that stand in the artist's part too. */
    public AlbumName album(String folder, List<String> strip) {
        AlbumName name = AlbumName.parse(rest, strip, true);
        Map<String, String> options = new LinkedHashMap<>(name.options());
        Matcher dash = DASH.matcher(folder);
        if (dash.find()) {
            ArtistName.parse(folder.substring(0, dash.start())).options().forEach(options::putIfAbsent);
        }
        return new AlbumName(name.date(), name.title(), name.titled(), options);
    }

    private static @Nullable ArtistInName split(String name) {
        Matcher dash = DASH.matcher(name);
        boolean dashed = dash.find();
        List<FoundDate> days = DateFinder.daysIn(name);
        int day = days.isEmpty() ? -1 : days.get(0).start();
        if (day > 1 && (!dashed || day <= dash.end() + 1)) {
            return beforeDay(name, day);
        }
        if (!dashed) {
            return withoutSpacedDash(name);
        }
        String left = name.substring(0, dash.start());
        String right = name.substring(dash.end());
        if (FormatWords.without(left).isEmpty()) {
            return split(right);
        }
        AlbumName front = AlbumName.parse(left, List.of());
        Matcher year = YEAR_BETWEEN.matcher(left);
        if (year.matches()) {
            return new ArtistInName(year.group(1), "(" + year.group(2) + ") " + right, Certainty.CLEAR);
        }
        if (front.date() != null || (left.length() == 4 && Dates.startsLikeYear(left))) {
            return afterDate(front, right);
        }
        AlbumName rest = AlbumName.parse(right, List.of(), true);
        boolean yearAlone = rest.date() == null && GroupNames.isPeriod(rest.title());
        // "Low Tide - 1979" and "Low Tide - FLAC" are titles.
        if (!rest.titled() || yearAlone || DiscName.startsWithMark(right)) {
            return new ArtistInName(left, right, Certainty.DOUBTFUL);
        }
        return new ArtistInName(left, right, rest.date() != null ? Certainty.CLEAR : Certainty.LIKELY);
    }

    /** With nothing after the day, what stands before it may be the venue. */
    private static ArtistInName beforeDay(String name, int day) {
        int start = "([".indexOf(name.charAt(day - 1)) >= 0 ? day - 1 : day;
        int end = Texts.skipBack(name, start, DateForms.BEFORE_DAY);
        String rest = name.substring(start);
        boolean titled = AlbumName.parse(rest, List.of(), true).titled();
        return new ArtistInName(name.substring(0, end), rest, titled ? Certainty.CLEAR : Certainty.LIKELY);
    }

    /** Reads {@code 1997 - Band - Title} and {@code (1997) Band - Title}. After a day, the venue may stand there. */
    private static @Nullable ArtistInName afterDate(AlbumName front, String right) {
        String date = requireNonNullElse(front.date(), front.title());
        Matcher dash = DASH.matcher(right);
        boolean inFront = front.date() != null && front.titled();
        if (!inFront && !dash.find()) {
            return null;
        }
        String artist = inFront ? front.title() : right.substring(0, dash.start());
        String title = inFront ? right : right.substring(dash.end());
        boolean likely =
                !Dates.hasDay(date) || (PlaceName.parse(title).venue() != null && !PlaceName.namesVenue(artist));
        return new ArtistInName(artist, date + " - " + title, likely ? Certainty.LIKELY : Certainty.DOUBTFUL);
    }

    private static @Nullable ArtistInName withoutSpacedDash(String name) {
        Matcher form = SCENE.matcher(name);
        if (form.matches()) {
            return new ArtistInName(form.group(1).strip(), form.group(3) + " - " + form.group(2), Certainty.LIKELY);
        }
        if (form.usePattern(DISCOGRAPHY).matches()) {
            return new ArtistInName(form.group(1), form.group(2), Certainty.CLEAR);
        }
        return form.usePattern(TIGHT_DASH).matches()
                ? new ArtistInName(form.group(1).strip(), form.group(2), Certainty.DOUBTFUL)
                : null;
    }
}
