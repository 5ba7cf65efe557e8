package musiclist.base.archive;

import java.nio.file.Path;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;

/** The archive itself is why it cannot be unpacked. Trouble with a disk is a plain {@link Failure}. */
public final class ArchiveFailure extends Failure {
    private final boolean damaged;
    private final String reason;

    ArchiveFailure(Path archive, UnusableArchiveException cause) {
        super("cannot unpack " + FileNames.display(archive) + ": " + cause.reason(), cause);
        this.damaged = cause.isDamage();
        this.reason = cause.reason();
    }

    /** Returns true if the file is broken, and false if ml refuses it, as it does an unsafe, encrypted or rar archive. */
    public boolean damaged() {
        return damaged;
    }

    /** Returns the cause and what to do, without the archive's name. */
    public String reason() {
        return reason;
    }
}
