package musiclist.work.play;

import musiclist.catalog.CatalogAlbum;
import org.jspecify.annotations.Nullable;

/**
 * What became of an album that was to be played or shown.
 *
 * @param detail why not all of it is handed over, or which copy stands in for it
 */
public record Handover(
        CatalogAlbum album, Outcome outcome, @Nullable String detail) {
    public enum Outcome {
        OK("ok"),
        OFFLINE("offline"),
        MISSING("missing"),
        NO_AUDIO("no-audio");

        private final String label;

        Outcome(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }
}
