package musiclist.work.trade.theirs.documents;

import java.io.IOException;

/** A document is too large or of another kind, which must not be reported as damage. */
final class RefusedDocument extends IOException {
    RefusedDocument(String message) {
        super(message);
    }
}
