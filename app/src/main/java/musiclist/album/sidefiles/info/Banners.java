package musiclist.album.sidefiles.info;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises the notices, greetings and series titles in a head, which look like names of artists or places. */
final class Banners {
    /** These patterns read folded words with one blank between them. */
    private static final Pattern REQUEST = Pattern.compile(
            "\\b(?:do not|don t|dont|never|not for|not to be|no) (?:ever |re )?(?:sell|selling|sold|sale|resale|buy|convert|encode"
                    + "|trade|distribut|upload|share|post|alter|profit|commercial|mp3|lossy|ebay)\\w*"
                    + "|\\b(?:trade|trading|share|distribute) (?:only|freely)|\\bfor (?:free )?trad(?:e|ing)\\b"
                    + "|^(?:please|pls|thanks to|thank you for|many thanks|welcome to|brought to you|courtesy of) "
                    + "|^support (?:the|live|your) |^keep (?:it|this|the music) |^read (?:this|me|first)"
                    + "|^(?:nicht verkaufen|nicht zum verkauf|ne pas vendre|prohibida su venta)");

    private static final Pattern REMARK = Pattern.compile(
            "(?:important )?(?:attention|notice|note|disclaimer)|important|enjoy|freeleech|repost|exclusive"
                    + "|(?:new|first time) (?:to|on|in) (?:dime|circulation|the net|this tracker)|(?:previously )?uncirculated"
                    + "|sold ?out(?: show| crowd)?|ausverkauft|cancell?ed|postponed|rescheduled|all ages|free (?:admission|entry)"
                    + "|general admission|standing room only|headlin(?:er|ing)|doors(?: open| at)* \\d.*|(?:attendance|capacity)(?: \\d.*)?"
                    + "|(?:(?:show|concert|general) )?(?:info|information|details)|contrast clause|pro ?shot"
                    + "|(?:supporting|opened for|opener for|w) .+");

    private static final Pattern SERIES = Pattern.compile(
            "\\b(?:vol|volume) \\d|. (?:series|archives|productions?|release|upload|tapes)(?: (?:no )?\\d+)?$|^from the .*"
                    + "(?:collection|vaults?|archive)");
    private static final Pattern SITE = Pattern.compile("(?i)[\\w-]{3,40}\\.(?:org|com|net)");
    private static final Pattern GREETING =
            Pattern.compile("(?i)(?:dear|hi|hello|hey|hallo|liebe[rs]?|greetings)(?:(?: [\\p{L}.]{1,20}){0,3} ?[,:]"
                    + "|,? (?:all|everyone|everybody|folks|friends|guys|there)\\W*+)|(?:hi|hello)!");

    /** "Present" needs a plural before it, because a band's name may end in the noun. */
    private static final Pattern PRESENTER = Pattern.compile(
            "(?i)^.*?(?:\\b(?:presents|presenta|pr[äa]sentiert|pr[ée]sente|proudly present|(?:proud|pleased) to present)"
                    + "|(?:s|(?: and| &) .{1,60}) present)\\b[-:. ]*+");

    private Banners() {}

    /** Returns whether the text is a request such as "Do not sell", a remark such as "Sold out", or a web site. */
    static boolean isNotice(String text) {
        String words = String.join(" ", FoldedWords.of(text));
        return REQUEST.matcher(words).find()
                || REMARK.matcher(words).matches()
                || SITE.matcher(text).matches();
    }

    /** Returns whether the text names a series of tapes or its maker. */
    static boolean isSeries(String text) {
        return SERIES.matcher(String.join(" ", FoldedWords.of(text))).find();
    }

    static boolean isGreeting(String line) {
        return GREETING.matcher(line).matches();
    }

    /** Returns what follows "Gull Tapes presents", or the whole line if nobody presents anything. */
    static String withoutPresenter(String line) {
        Matcher presenter = PRESENTER.matcher(line);
        return presenter.lookingAt() ? line.substring(presenter.end()) : line;
    }
}
