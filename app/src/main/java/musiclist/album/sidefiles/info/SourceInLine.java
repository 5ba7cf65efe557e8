package musiclist.album.sidefiles.info;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import musiclist.album.naming.Microphones;
import musiclist.album.naming.SourceKind;
import musiclist.album.naming.SourceNegation;
import musiclist.album.naming.WordTable;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/** Reads the kinds of source that one line names. */
final class SourceInLine {
    private static final int REACH = 4;
    private static final String SIGNS = ">+@;,.()";

    private static final Set<String> MICROPHONES =
            WordTable.of("mic mics mikes microphone microphones omnis cardioids neuman");
    private static final Set<String> MAKERS =
            WordTable.of("audio_technica core_sound sonic_studios church_audio sound_professionals");

    /** Makers of microphones make pickups for turntables too, and ORTF was also a broadcaster. */
    private static final Set<String> WITHOUT_MICROPHONES = WordTable.of("vinyl lp turntable cartridge broadcast");

    private static final Set<String> MIXING = WordTable.of("+ mix mixed blend blended");
    private static final Set<String> PATCHES =
            WordTable.of("patch patches patched filler bonus supplies splice spliced");

    /** After these, the soundboard is where the microphones stood. */
    private static final Set<String> POSITIONS =
            WordTable.of("@ at behind front left right next beside ft feet loc roc");

    /** In a sentence, a kind counts only before one of these. */
    private static final Set<String> RECORDINGS =
            WordTable.of("recording tape master source broadcast capture feed cassette reel dat");

    private static final Pattern OTHER_NIGHT = Pattern.compile(
            "(?:night|day|show) (?:before|after)(?: [.,]|$)|(?:previous|next|following) (?:night|day|show)");

    private final List<String> words;

    private SourceInLine(String text) {
        words = FoldedWords.of(text, SIGNS);
    }

    /** Reads a line that is about the source, so that any word for a kind counts. */
    static Set<SourceKind> inStatement(String text) {
        SourceInLine line = new SourceInLine(text);
        Set<SourceKind> kinds = EnumSet.noneOf(SourceKind.class);
        int end = line.patchStart();
        boolean mayHaveMicrophones = !FoldedWords.hasAny(line.words, WITHOUT_MICROPHONES);
        for (int at = 0; at < end; at++) {
            SourceKind kind = line.kindAt(at);
            if (kind == null && mayHaveMicrophones && line.isEquipmentAt(at, text)) {
                kind = SourceKind.AUD;
            }
            if (kind != null && line.isMeant(at, kind)) {
                kinds.add(kind);
            }
        }
        boolean mixes = kinds.contains(SourceKind.AUD) && kinds.size() > 1 && FoldedWords.hasAny(line.words, MIXING);
        return mixes ? EnumSet.of(SourceKind.MTX) : kinds;
    }

    /** Reads a sentence, in which only phrases such as "audience recording" count. */
    static Set<SourceKind> inSentence(String text) {
        SourceInLine line = new SourceInLine(text);
        Set<SourceKind> kinds = EnumSet.noneOf(SourceKind.class);
        int end = line.patchStart();
        for (int at = 0; at < end; at++) {
            SourceKind kind = line.kindAt(at);
            if (kind != null && RECORDINGS.contains(line.word(at + 1)) && line.isMeant(at, kind) && !line.isOther(at)) {
                kinds.add(kind);
            }
        }
        return kinds;
    }

    private @Nullable SourceKind kindAt(int at) {
        String word = word(at);
        String next = word(at + 1);
        boolean meansOtherThing = switch (word) {
            case "radio" -> List.of("shack", "city").contains(next);
            case "board" -> word(at - 1).equals("on") || word(at - 1).equals("mother");
            case "audience" -> List.of("noise", "participation", "chatter").contains(next);
            // Neumann sells a decoder that is called MTX 191, or a matrix box.
            case "mtx", "matrix" -> next.startsWith("191") || next.equals("box");
            default -> false;
        };
        return meansOtherThing ? null : SourceKind.ofInfoWord(word);
    }

    /** MAC in capitals is a master audience cassette, unless a chain leads to it. */
    private boolean isEquipmentAt(int at, String text) {
        String word = word(at);
        if (word.equals("mac")) {
            return text.contains("MAC")
                    && !text.contains("D MAC")
                    && !words.subList(0, at).contains(">");
        }
        boolean isModel = word.length() > 1
                && Texts.isDigit(Texts.charAt(word(at + 1), 0))
                && !List.of("at", "me", "md", "mk", "sp").contains(word)
                && Microphones.isMicrophone(word + word(at + 1));
        boolean isMaker = MAKERS.contains(word + " " + word(at + 1));
        boolean isSocket = List.of("in", "input").contains(word(at + 1));
        boolean isDeck = word.equals("nak") || word.equals("naks");
        return isModel
                || isMaker
                || (!isSocket && !isDeck && (MICROPHONES.contains(word) || Microphones.isMicrophone(word)));
    }

    private boolean isMeant(int at, SourceKind kind) {
        for (int before = at - 1; before >= Math.max(0, at - REACH); before--) {
            String word = word(before);
            if (SourceNegation.isWord(word) || (kind == SourceKind.SBD && POSITIONS.contains(word))) {
                return false;
            }
            if (SIGNS.contains(word)) {
                break;
            }
        }
        return !List.of("quality", "like", "cage", "area").contains(word(at + 1));
    }

    private boolean isOther(int at) {
        return FoldedWords.hasAny(
                        words.subList(Math.max(0, at - REACH), at), Set.of("other", "another", "also", "different"))
                || FoldedWords.hasAny(words, Set.of("exists", "circulates", "circulating"))
                || OTHER_NIGHT.matcher(String.join(" ", words)).find();
    }

    /** What patches a gap is not the source. Returns where the clause about it starts. */
    private int patchStart() {
        for (int at = 0; at < words.size(); at++) {
            if (PATCHES.contains(word(at)) && !word(at + 1).equals("cable")) {
                boolean namedBefore = !List.of("with", "from", "by", "using").contains(word(at + 1));
                return namedBefore && !(at == 1 && kindAt(0) == SourceKind.SBD) ? clauseStart(at) : at;
            }
        }
        return words.size();
    }

    private int clauseStart(int at) {
        int start = at;
        while (start > 0 && !SIGNS.contains(word(start - 1)) && !word(start).equals("with")) {
            start--;
        }
        return start;
    }

    private String word(int at) {
        return FoldedWords.at(words, at);
    }
}
