package musiclist.base.encoding;

import java.nio.ByteBuffer;
import java.text.Normalizer;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import musiclist.base.text.Texts;
import org.mozilla.universalchardet.prober.Big5Prober;
import org.mozilla.universalchardet.prober.CharsetProber;
import org.mozilla.universalchardet.prober.EUCJPProber;
import org.mozilla.universalchardet.prober.EUCKRProber;
import org.mozilla.universalchardet.prober.GB18030Prober;
import org.mozilla.universalchardet.prober.SJISProber;

/** A Chinese, Japanese or Korean code page, with two bytes a character. */
final class DoubleByteCodePage extends CodePage {
    /** These standards keep punctuation and kana in one block of codes, and everyday characters in another. */
    private record Block(int first, int last) {
        boolean has(int code) {
            return code >= first && code <= last;
        }
    }

    private static final DoubleByteCodePage SHIFT_JIS = new DoubleByteCodePage(
            "windows-31j", 0.3, SJISProber::new, new Block(0x8140, 0x8396), new Block(0x889F, 0x9872));
    private static final DoubleByteCodePage GBK = new DoubleByteCodePage(
            "GB18030", 0.28, GB18030Prober::new, new Block(0xA1A1, 0xA3FE), new Block(0xB0A1, 0xD7F9));
    private static final DoubleByteCodePage BIG5 = new DoubleByteCodePage(
            "x-windows-950", 0.1, Big5Prober::new, new Block(0xA140, 0xA2FE), new Block(0xA440, 0xC67E));
    private static final DoubleByteCodePage KOREAN = new DoubleByteCodePage(
            "x-windows-949", 0.15, EUCKRProber::new, new Block(0xA1A1, 0xA3FE), new Block(0xB0A1, 0xC8FE));
    private static final DoubleByteCodePage EUC_JP = new DoubleByteCodePage(
            "EUC-JP", 0.05, EUCJPProber::new, new Block(0xA1A1, 0xA5F6), new Block(0xB0A1, 0xCFD3));
    static final List<DoubleByteCodePage> ALL = List.of(SHIFT_JIS, GBK, BIG5, KOREAN, EUC_JP);

    private static final double DOUBTFUL = 0.4;
    private static final double SURE = 1.3;
    private static final double CHARACTERS_FOR_FULL_WEIGHT = 12;

    /** The consonant, the vowel and any closing consonant that nearly all of Korean is made of. */
    private static final Pattern USUAL_SYLLABLE = Pattern.compile(
            "(?:[\\u1100\\u1102\\u1103\\u1105-\\u1107\\u1109\\u110C\\u110E-\\u1112][\\u1161\\u1162\\u1165-\\u1167\\u1169\\u116E\\u1173\\u1175]"
                    + "|[\\u1100\\u1112]\\u116A|\\u110B.)[\\u11A8\\u11AB\\u11AF\\u11B7\\u11B8\\u11BA\\u11BC]?");

    private final Block signs;
    private final Block words;

    private DoubleByteCodePage(
            String charsetName, double commonness, Supplier<CharsetProber> probers, Block signs, Block words) {
        super(charsetName, commonness, probers);
        this.signs = signs;
        this.words = words;
    }

    @Override
    double fit(char before, char c, char after) {
        byte[] bytes = String.valueOf(c).getBytes(charset());
        boolean amidLatin =
                before < 0x80 && after < 0x80 && (Texts.isAsciiLetter(before) || Texts.isAsciiLetter(after));
        if (bytes.length != 2 || amidLatin) {
            return 0;
        }
        if (Character.isLowerCase(before) || Character.isLowerCase(after)) {
            return DOUBTFUL;
        }
        int code = Short.toUnsignedInt(ByteBuffer.wrap(bytes).getShort());
        boolean extension = (this == GBK || this == KOREAN) && (code & 0xFF) < 0xA1;
        boolean everyday = signs.has(code) || words.has(code);
        return everyday && !extension ? 1 : Character.isLetter(c) ? DOUBTFUL : 0;
    }

    @Override
    double likelihood(String bytes) {
        String text = decode(bytes);
        // Kana have the codes of everyday characters in Big5, and no prober counts them.
        if (this == EUC_JP && share(text, c -> c >= 'ぁ' && c <= 'ヶ') > 0.5) {
            return SURE;
        }
        if (this == KOREAN && share(text, DoubleByteCodePage::isUsualSyllable) >= 1) {
            return SURE;
        }
        // Most codes of GBK are valid in these two, and in a short name one of them is a frequent character by chance.
        long characters = text.chars().filter(c -> c >= 0x80).count();
        double weight = this == BIG5 || this == EUC_JP ? Math.min(1, characters / CHARACTERS_FOR_FULL_WEIGHT) : 1;
        return confidence(bytes) * weight;
    }

    /** Chinese read as Korean gives any of its syllables, most of which no word has. */
    private static boolean isUsualSyllable(int c) {
        return USUAL_SYLLABLE
                .matcher(Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD))
                .matches();
    }
}
