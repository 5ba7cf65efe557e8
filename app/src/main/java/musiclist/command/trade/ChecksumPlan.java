package musiclist.command.trade;

import java.util.function.Predicate;
import musiclist.album.sidefiles.checksum.ChecksumKind;
import musiclist.base.report.Monitor;
import musiclist.command.SideFilesPlan;
import musiclist.folder.ChangeRunner;
import musiclist.work.verify.ChecksumFileChooser;
import musiclist.work.verify.NewChecksumFile;

/** The checksum files that {@code checksum --write} writes. */
final class ChecksumPlan extends SideFilesPlan {
    private final ChecksumKind kind;
    private final ChangeRunner changes;
    private final Monitor monitor;

    ChecksumPlan(
            ChecksumFileChooser chooser,
            Predicate<NewChecksumFile> mayReplace,
            ChecksumKind kind,
            ChangeRunner changes,
            Monitor monitor) {
        super(chooser.files().stream()
                .map(file -> new Entry(
                        file.path(),
                        file.place(),
                        file.upToDate(),
                        chooser.shouldWrite(file, mayReplace) ? file.step() : null))
                .toList());
        this.kind = kind;
        this.changes = changes;
        this.monitor = monitor;
    }

    /** It writes after Ctrl-C too, for the albums that were finished by then. */
    @Override
    public void write() {
        changes.apply("checksum " + kind.label() + " --write", steps(), monitor.uncancellable());
    }
}
