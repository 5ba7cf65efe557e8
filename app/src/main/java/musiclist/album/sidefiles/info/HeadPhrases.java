package musiclist.album.sidefiles.info;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import musiclist.album.naming.PlaceName;
import musiclist.album.naming.Regions;
import musiclist.album.naming.WordTable;
import musiclist.base.dates.DatePatterns;
import musiclist.base.dates.Dates;
import musiclist.base.dates.FoundDate;
import musiclist.base.dates.Weekdays;
import musiclist.base.text.Texts;

/** Cuts a head line into the runs of names that are left between its dates, titles and remarks. */
final class HeadPhrases {
    /** Stands in a phrase for every kind of dash or bar between names. */
    static final String DASH = " - ";

    private static final String CUT = "\n";
    private static final Pattern BRACKETS = Pattern.compile(" ?[(\\[{]([^)\\]}]{0,120}+)(?:[)\\]}]|$)");
    private static final Pattern QUOTES = Pattern.compile("[\"“„]([^\"“”]{0,120}+)[\"“”]|^'.*'$");
    private static final Pattern OPENING = Pattern.compile(
            "(?i)(?:^| )(?:(?:recorded live|recorded|live|in concert) (?:at|in|from|on|@)|@)(?: |$)|^(?:at|in|recorded) (?!the round)");
    private static final Pattern DASHES = Pattern.compile(" *+(?:--++|[|•—]|(?<= )[-–~/:]|[-–:](?= )) *+| {3,}+");

    /** In capitals, ON is Ontario. */
    private static final Pattern BEFORE_DAY = Pattern.compile("(?:^On|(?:^| )on)(?: the)? (?=\\n)");

    private static final Pattern ZIP = Pattern.compile("(?<=[A-Za-z.]) \\d{5}(?:-\\d{4})?(?=,|$)");
    private static final Pattern YEAR = Pattern.compile("(?<=\\p{L}) (?:" + DatePatterns.RECENT_YEAR + "|'\\d\\d)$");
    private static final Set<String> STREETS =
            WordTable.of("street st avenue ave road rd boulevard blvd broadway drive dr lane way highway hwy");

    private HeadPhrases() {}

    /** Returns the phrases in order. The first is empty if the line starts with anything but a name. */
    static List<String> of(String line, List<FoundDate> days) {
        StringBuilder dateless = new StringBuilder(line);
        for (int at = days.size() - 1; at >= 0; at--) {
            dateless.replace(days.get(at).start(), days.get(at).end(), CUT);
        }
        List<String> phrases = new ArrayList<>();
        for (String run :
                withoutRemarks(BEFORE_DAY.matcher(dateless).replaceAll("")).split(CUT, -1)) {
            addPhrases(DASHES.matcher(ZIP.matcher(run).replaceAll("")).replaceAll(DASH), phrases);
        }
        return phrases;
    }

    private static String withoutRemarks(String line) {
        String unquoted = QUOTES.matcher(line).replaceAll(quote -> {
            String title = quote.group(1);
            return title != null && title.regionMatches(true, 0, "live ", 0, 5) ? " $1" + CUT : CUT;
        });
        String plain = BRACKETS.matcher(unquoted).replaceAll(remark -> Regions.isRegion(remark.group(1)) ? "$0" : "");
        return OPENING.matcher(plain).replaceAll(CUT);
    }

    /** A part that is no name ends a phrase. A street is passed over. */
    private static void addPhrases(String run, List<String> phrases) {
        StringBuilder phrase = new StringBuilder();
        for (String group : run.split(DASH, -1)) {
            String gap = DASH;
            for (String typed : group.split("[,;](?!\\d{3})", -1)) {
                String part = cleaned(typed);
                if (isNamePart(part)) {
                    phrase.append(phrase.isEmpty() ? "" : gap).append(part);
                    gap = ", ";
                } else if (!typed.isBlank() && !isStreet(FoldedWords.of(part))) {
                    phrases.add(phrase.toString());
                    phrase.setLength(0);
                }
            }
        }
        phrases.add(phrase.toString());
    }

    private static String cleaned(String typed) {
        String part = FoldedWords.trim(ProperNames.singleSpaced(typed), " -–:*_/");
        for (int blank = part.lastIndexOf(' '); blank > 0 && isFormat(part.substring(blank + 1)); ) {
            part = part.substring(0, blank);
            blank = part.lastIndexOf(' ');
        }
        part = Dates.isDate(part) ? "" : YEAR.matcher(part).replaceFirst("");
        boolean endsSentence = part.endsWith(".") && part.indexOf('.') == part.length() - 1;
        return endsSentence && (Regions.isRegion(part) || Regions.startAtEnd(part) > 0)
                ? part.substring(0, part.length() - 1)
                : part;
    }

    private static boolean isFormat(String typedWord) {
        return List.of("SBD", "AUD", "MTX", "FLAC", "SHN").contains(typedWord);
    }

    private static boolean isNamePart(String part) {
        List<String> words = FoldedWords.of(part);
        if (Regions.isRegion(part)) {
            return true;
        }
        if (!ProperNames.isName(part) || isStreet(words) || isDay(words) || part.startsWith("&")) {
            return false;
        }
        if (Banners.isNotice(part) || Banners.isSeries(part)) {
            return false;
        }
        boolean isRemark = words.stream().anyMatch(ProperNames::isTechnical) || ProperNames.isOnlyOccasion(words);
        return !isRemark || (words.contains("studios") && PlaceName.namesVenue(part));
    }

    private static boolean isStreet(List<String> words) {
        return words.size() > 1
                && Texts.digitsEnd(words.get(0), 0) == words.get(0).length()
                && STREETS.contains(words.get(words.size() - 1));
    }

    /** A weekday, or a month and day without their year. */
    private static boolean isDay(List<String> words) {
        String first = words.get(0);
        return words.size() == 1
                ? Weekdays.named(first) != null
                : words.size() <= 3
                        && words.stream().anyMatch(word -> Texts.isDigit(word.charAt(0)))
                        && Dates.isDate(String.join(" ", words) + " 2000");
    }
}
