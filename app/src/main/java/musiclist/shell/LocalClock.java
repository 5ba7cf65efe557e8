package musiclist.shell;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;

/** The system's clock. It looks up the time zone only when asked, since reading the zone rules slows the start. */
final class LocalClock extends Clock {
    @Override
    public Instant instant() {
        return Instant.now();
    }

    @Override
    public ZoneId getZone() {
        return ZoneId.systemDefault();
    }

    @Override
    public Clock withZone(ZoneId zone) {
        return Clock.system(zone);
    }
}
