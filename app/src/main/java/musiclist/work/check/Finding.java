package musiclist.work.check;

import java.util.Locale;
import musiclist.album.naming.SideFileKind;
import musiclist.audio.AudioReader;
import musiclist.base.report.Problem;
import musiclist.base.text.FileNames;

/** A problem with its whole path, and what kind it is. */
public record Finding(Kind kind, Problem problem) {
    /** The names, in lower case, are part of the JSON. */
    public enum Kind {
        AUDIO(true),
        INI(true),
        CUE(true),
        FILE(true),
        REFERENCE(false),
        NUMBERS(false),
        TAGS(false),
        SECTORS(false);

        private final boolean damage;

        Kind(boolean damage) {
            this.damage = damage;
        }

        /** Returns whether something could not be read or placed. The other kinds may be as the owner wants them. */
        public boolean damage() {
            return damage;
        }

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Classifies a problem that a scan recorded by the file it is about. */
    static Finding recorded(Problem problem) {
        String extension = FileNames.extension(problem.path());
        return new Finding(
                switch (SideFileKind.of(problem.path())) {
                    case INI -> Kind.INI;
                    case CUE -> Kind.CUE;
                    default -> AudioReader.isAudioExtension(extension) ? Kind.AUDIO : Kind.FILE;
                },
                problem);
    }
}
