package musiclist.work.trade.theirs.lines;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import musiclist.album.naming.EtreeName;
import musiclist.album.naming.GroupNames;
import musiclist.album.naming.MediaFileName;
import musiclist.album.naming.PlaceName;
import musiclist.album.naming.Regions;
import musiclist.album.naming.SideFileKind;
import musiclist.album.naming.SourceKind;
import musiclist.audio.AudioReader;
import musiclist.base.dates.Dates;
import musiclist.base.text.FileNames;

/** Tells names from sentences, songs, labels and file names. */
final class LineWords {
    /** A title has these in capitals, or else the whole list is in small letters. */
    private static final Pattern SENTENCE = Pattern.compile(
            "(?<![\\p{L}'’])(?:is|was|were|are|have|has|had|this|that|these|it|we|you|my|me|your|our|they|them|their|will"
                    + "|would|can|please|thanks|here|there|wrote|saw|got|if|but|ist|ich|habe)(?![\\p{L}])|\\bI(?:['’]\\w++)? [a-z]");

    private static final Pattern ABOUT_THE_TEXT = Pattern.compile(
            "(?i)(?:(?:list |page |date |first |last |originally )?(?:posted|updated?|modified|edited|published|uploaded|added|revised"
                    + "|sent|generated|created|changed|recorded|released|transferred|seeded|ripped|taped|printed|played|joined|registered"
                    + "|(?:re)?mastered|converted|encoded|received|acquired|shared)"
                    + "|copyright|as of|want list from|filler|bonus tracks?)\\b.*|©.*"
                    + "|(?:from|to|cc|re|sent|subject|stand|p\\.?s\\.?|notes?|comments?) ?:.*|.*\\b(?:said|wrote)\\W*+"
                    + "|date: .*\\d:\\d\\d:\\d\\d.*|\\D*(?:dd\\Wmm\\Wyy|mm\\Wdd\\Wyy|yy\\Wmm\\Wdd)\\D*");
    private static final Pattern LEADS_TO_DATE = Pattern.compile(
            "(?:.* )?(?:on|from|since|until|till|by|of|in|at|am|vom|have|has|got|need|want|about)|On|From|Since");
    private static final Pattern NUMBER = Pattern.compile(
            "(?i)(?:(?:[ds]\\d)?t\\d\\d\\W|\\d{1,2}-\\d\\d\\.|\\d{1,4}[.)](?!\\d)|#\\d{1,4}|\\[\\d{1,4}]|0\\d{1,3}(?= )|\\d{1,2}(?= - ))[ -]*+(?=\\S)");
    private static final Pattern SET = Pattern.compile(
            "(?i)(?:(?:set|dis[ck]|cd|side) ?(?:\\d{1,2}|[ab]|i{1,3}|one|two|three)|(?:1st|2nd|3rd|first|second|third) set"
                    + "|encores?(?: ?\\d)?|set ?list|track ?list(?:ing)?|soundcheck)\\s*+(?::.*)?|e\\d?:.*");
    private static final Pattern SONG = Pattern.compile(".*(?:>|\\d:\\d\\d[)\\]]?)|.* -?> .*");
    private static final Pattern LIST_TITLE = Pattern.compile(
            "(?i).*\\b(?:\\w*list|shows|bootlegs|collection|wants|wanted|recordings|trades?|trading|dates|arrivals)\\b.*");
    private static final Pattern GREETING = Pattern.compile(
            "(?i)(?:hi|hello|hey|dear|cheers|thanks|thank you|(?:best |kind )?regards|best wishes)(?:\\b.*[,!]|\\b[^,]*+, \\p{L}++)?|peace,");
    private static final Pattern FORMAT = Pattern.compile(
            "(?:(?:FLAC|MP[23]|WAVE?|AIFF|ALAC|AAC|SHN|APE|WAVPACK|OGG|VORBIS|OPUS|WMA|DS[DF]|DFF|TTA|MPC|MUSEPACK|M4A"
                    + "|ZIP|RAR|7Z|TAR|DVD|ISO|MKV|MP4|AVI|MOV|MPG|WEBM)/?){1,8}(?: [\\d.]++ [MG]B)?");
    private static final Pattern ETREE_TRACK =
            Pattern.compile("(?i)(?<![a-z])(?:t|tr|track)\\d\\d|d\\d|[ ._-]\\d\\d\\b(?:\\.\\w++$| )");
    private static final Pattern DETAIL = Pattern.compile(
            "(?i)(?:\\d{1,3}x?)?(?:cd-?r?|dvd|lp|dis[ck]|tape|min)s?|[\\d.'/]*+|(?:[a-d]|ex|vg)[-+]?|early|late|nft");
    private static final int MOST_WORDS = 12;

    private LineWords() {}

    static boolean isSentence(String text) {
        return SENTENCE.matcher(text).find();
    }

    static boolean isGreeting(String text) {
        return GREETING.matcher(text).matches();
    }

    static boolean startsSentence(String text) {
        return SENTENCE.matcher(text).lookingAt();
    }

    /** Returns whether a line is one such as "Last updated 3 May 2020". */
    static boolean isAboutTheText(String text) {
        return ABOUT_THE_TEXT.matcher(text).matches();
    }

    /** Returns whether a text can be an artist's name, of whom nothing else is known. */
    static boolean mayBeArtist(String text) {
        int words = text.split(" ", -1).length;
        boolean smallLetters = text.equals(text.toLowerCase(Locale.ROOT));
        return text.codePoints().anyMatch(Character::isLetterOrDigit)
                && words <= MOST_WORDS
                && !(isSentence(text) && !(smallLetters && words <= 3))
                && !LEADS_TO_DATE.matcher(text).matches()
                && !text.contains(": ")
                && !isSetLabel(text);
    }

    /** Returns whether a text has nothing but sources, formats, numbers of discs and grades, as "SBD 2CD A+" has. */
    static boolean isAboutTheRecording(String text) {
        return Stream.of(text.split("[ ,()\\[\\]]++| ?- ", -1))
                .allMatch(word -> word.equals("-")
                        || DETAIL.matcher(word).matches()
                        || isFormat(word.toUpperCase(Locale.ROOT))
                        || isSource(word));
    }

    static boolean isSource(String field) {
        return SourceKind.ofListWord(field.replaceAll("[()]", "").toLowerCase(Locale.ROOT)) != null;
    }

    /** Returns whether a text names a venue, or a town with its state or country. */
    static boolean isPlace(String text) {
        int comma = text.lastIndexOf(',');
        return PlaceName.surelyNamesVenue(text)
                || (comma > 0 && Regions.isRegion(text.substring(comma + 1).strip()));
    }

    /** Returns whether a heading is about the list or a part of it, as "My shows", "Spring Tour 1977" and "B" are. */
    static boolean sortsList(String text) {
        return text.length() == 1
                || WishLines.isHeading(text)
                || GroupNames.sortsAlbums(text)
                || isGreeting(text)
                || LIST_TITLE.matcher(text).matches()
                || Dates.isDate(text);
    }

    /** Returns the line without a number such as "01." in front. */
    static String withoutNumber(String text) {
        Matcher number = NUMBER.matcher(text);
        return number.lookingAt() && !startsWithDate(text) ? text.substring(number.end()) : text;
    }

    static boolean startsWithDate(String text) {
        return LineDays.startWith(text) || Dates.startsLikeYear(text);
    }

    static boolean isSetLabel(String text) {
        return SET.matcher(text).matches();
    }

    /** Returns whether a line has a track's number, a length, a segue or the name of a set. */
    static boolean isOfSetlist(String text) {
        return isSetLabel(text)
                || !withoutNumber(text).equals(text)
                || SONG.matcher(text).matches()
                || isAudioFile(text);
    }

    /** Returns whether a text is what ml's lists have in the column Format. */
    static boolean isFormat(String text) {
        return FORMAT.matcher(text).matches();
    }

    /** The name of an etree folder may end in ".flac" or ".shn" too. */
    static boolean isAudioFile(String name) {
        EtreeName etree = EtreeName.parse(name);
        return AudioReader.isAudioExtension(FileNames.extension(name))
                && (etree == null || ETREE_TRACK.matcher(etree.fields()).find());
    }

    static boolean isSideFile(String name) {
        return SideFileKind.of(name) != SideFileKind.UNKNOWN && MediaFileName.parse(name) == null;
    }
}
