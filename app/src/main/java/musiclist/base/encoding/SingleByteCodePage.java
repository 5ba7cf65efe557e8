package musiclist.base.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.lang.Character.UnicodeScript;
import java.util.List;
import java.util.Locale;
import musiclist.base.text.Texts;
import org.mozilla.universalchardet.prober.SingleByteCharsetProber;
import org.mozilla.universalchardet.prober.sequence.HebrewModel;
import org.mozilla.universalchardet.prober.sequence.Ibm866Model;
import org.mozilla.universalchardet.prober.sequence.Koi8rModel;
import org.mozilla.universalchardet.prober.sequence.SequenceModel;
import org.mozilla.universalchardet.prober.sequence.Win1251Model;
import org.mozilla.universalchardet.prober.sequence.Win1253Model;

/** A code page with one byte a letter: Cyrillic, Greek or Hebrew. */
final class SingleByteCodePage extends CodePage {
    static final List<SingleByteCodePage> ALL = List.of(
            new SingleByteCodePage("windows-1251", 0.3, UnicodeScript.CYRILLIC, new Win1251Model()),
            new SingleByteCodePage("KOI8-R", 0, UnicodeScript.CYRILLIC, new Koi8rModel()),
            new SingleByteCodePage("IBM866", 0, UnicodeScript.CYRILLIC, new Ibm866Model()),
            new SingleByteCodePage("windows-1253", 0, UnicodeScript.GREEK, new Win1253Model()),
            new SingleByteCodePage("windows-1255", 0, UnicodeScript.HEBREW, new HebrewModel()));

    private static final double ONLY_SMALL_LETTERS = 0.1;

    private final UnicodeScript script;

    private SingleByteCodePage(String charsetName, double commonness, UnicodeScript script, SequenceModel model) {
        super(charsetName, commonness, () -> new SingleByteCharsetProber(model));
        this.script = script;
    }

    @Override
    double fit(char before, char c, char after) {
        if (!Character.isLetter(c)) {
            boolean insideWord = Character.isLetter(before) && Character.isLetter(after);
            return "«»“”„’–—…№\u00A0".indexOf(c) >= 0 && !insideWord ? 1 : 0;
        }
        boolean mixed = Texts.isAsciiLetter(before) || Texts.isAsciiLetter(after);
        boolean caseJumps = Character.isUpperCase(c) ? Character.isLowerCase(before) : Character.isUpperCase(after);
        return UnicodeScript.of(c) != script || mixed || caseJumps ? 0 : 1;
    }

    /** Read in the wrong page, capitals or a script without case come out as small letters only. */
    @Override
    double likelihood(String bytes) {
        String text = decode(bytes);
        String small = new String(text.toLowerCase(Locale.ROOT).getBytes(charset()), ISO_8859_1);
        return confidence(small) - (share(text, Character::isLowerCase) >= 1 ? ONLY_SMALL_LETTERS : 0);
    }
}
