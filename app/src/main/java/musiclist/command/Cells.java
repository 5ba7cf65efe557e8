package musiclist.command;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import musiclist.api.Durations;
import musiclist.api.Options;
import musiclist.api.StreamInfo;
import musiclist.api.Track;
import musiclist.catalog.CatalogAlbum;
import musiclist.search.Library;
import org.jspecify.annotations.Nullable;

/** Values as tables print them. */
public final class Cells {
    private Cells() {}

    public static @Nullable String length(@Nullable Double seconds) {
        return seconds == null ? null : Durations.brief(seconds);
    }

    public static String options(Options options) {
        return String.join(" ", options.labels());
    }

    /** Returns "7", or "2.07" where there is a disc. */
    public static String number(Track track) {
        Integer number = track.trackNumber();
        String text = number == null ? "" : number.toString();
        return track.disc() == null ? text : track.disc() + "." + (text.length() == 1 ? "0" : "") + text;
    }

    public static String disk(CatalogAlbum album, Library library) {
        return library.disk(album).name() + (library.online(album) ? "" : " (offline)");
    }

    public static String time(long epochMillis, Clock clock) {
        return LocalDateTime.ofInstant(Instant.ofEpochMilli(epochMillis), clock.getZone())
                .truncatedTo(ChronoUnit.MINUTES)
                .toString()
                .replace('T', ' ');
    }

    /** Returns "FLAC 16/44.1", with the channels where they are not two. */
    public static String sound(StreamInfo stream) {
        return sound(stream.format(), stream.bits(), stream.sampleRate())
                + switch (stream.channels()) {
                    case 0, 2 -> "";
                    case 1 -> " mono";
                    default -> " " + stream.channels() + " channels";
                };
    }

    /** Takes 0 for a depth or a rate that is not known. */
    public static String sound(String format, int bits, int sampleRate) {
        String rate = BigDecimal.valueOf(sampleRate, 3).stripTrailingZeros().toPlainString();
        return format + (sampleRate == 0 ? "" : bits == 0 ? " " + rate + " kHz" : " " + bits + "/" + rate);
    }
}
