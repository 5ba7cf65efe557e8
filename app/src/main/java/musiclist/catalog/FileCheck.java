package musiclist.catalog;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import musiclist.catalog.store.Decoder;
import musiclist.catalog.store.Encoder;
import musiclist.resolve.Stamp;
import org.jspecify.annotations.Nullable;

/**
 * What verify found in one file.
 *
 * @param key its raw path below the album
 * @param time when, in epoch milliseconds
 * @param stamp the file as it was then; null if it was not there
 * @param outdated whether the file has changed since, which only a finding of damage survives
 */
public record FileCheck(
        String key,
        Verdict verdict,
        String detail,
        long time,
        @Nullable Stamp stamp,
        boolean outdated) {
    public FileCheck(String key, Verdict verdict, String detail, long time, @Nullable Stamp stamp) {
        this(key, verdict, detail, time, stamp, false);
    }

    /** Returns whether the detail says more than the reason for the verdict, which it does after a semicolon. */
    public boolean hasRemark() {
        return detail.contains("; ");
    }

    /** Returns "corrupt on 2026-05-01". */
    public String dated(Clock clock) {
        return verdict.label() + " on " + LocalDate.ofInstant(Instant.ofEpochMilli(time), clock.getZone());
    }

    static void write(Encoder out, FileCheck check) {
        out.text(check.key)
                .sharedText(check.verdict.name())
                .sharedText(check.detail)
                .number(check.time);
        Stamp stamp = check.stamp;
        out.flag(stamp != null);
        if (stamp != null) {
            out.number(stamp.size()).fixed(stamp.modified()).fixed(stamp.changed());
        }
        out.flag(check.outdated);
    }

    static FileCheck read(Decoder in) {
        return new FileCheck(
                in.text(),
                Verdict.valueOf(in.sharedText()),
                in.sharedText(),
                in.number(),
                in.flag() ? new Stamp(in.number(), in.fixed(), in.fixed()) : null,
                in.flag());
    }
}
