package musiclist.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import musiclist.album.resolve.Stamp;
import musiclist.api.StreamInfo;
import musiclist.catalog.store.RecordDecoder;
import musiclist.catalog.store.RecordEncoder;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

class FileCheckTest {
    private static final long SECOND = 1_000_000_000L;

    @Property(tries = 200, seed = "12")
    void readsBackWhatItWrote(
            @ForAll Verdict verdict, @ForAll long number, @ForAll @IntRange(max = 127) int bits, @ForAll int size) {
        Stamp stamp = new Stamp(Integer.toUnsignedLong(size), number, ~number);
        String stated = (bits & 1) == 0 ? null : "a".repeat(32);
        StreamInfo stream = new StreamInfo("FLAC", size / 7.0, stamp.size(), 44100, 2, 16, true, bits, stated);
        KnownAudio audio = new KnownAudio(stamp, stream, (bits & 2) == 0 ? stated : "b".repeat(32), (bits & 4) == 0);
        FileCheck check = new FileCheck(
                "1.flac",
                verdict,
                "FLAC",
                bits,
                (bits & 8) == 0 ? null : stamp,
                (bits & 16) == 0,
                (bits & 32) == 0,
                number,
                (bits & 64) == 0 ? null : audio);

        RecordDecoder in = new RecordDecoder(new RecordEncoder()
                .list(List.of(check, check), FileCheck::write)
                .toBytes());
        assertThat(in.list(FileCheck::read)).containsExactly(check, check);
    }

    @Property(tries = 200, seed = "12")
    void quarterHoursAndRoundingAreAShiftButAMomentLaterIsNot(
            @ForAll @LongRange(min = SECOND * SECOND, max = 2 * SECOND * SECOND) long nanos,
            @ForAll @IntRange(min = -96, max = 96) int quarters) {
        long time = nanos | 1;
        long shifted = time + quarters * 900L * SECOND;
        Stamp before = new Stamp(5, time, 1);

        assertThat(TimeShift.explains(before, new Stamp(5, shifted, 2))).isTrue();
        assertThat(TimeShift.explains(before, new Stamp(5, shifted - shifted % (2 * SECOND), 2)))
                .isTrue();
        assertThat(TimeShift.explains(before, new Stamp(5, shifted + 4_000_000, 2)))
                .isFalse();
        assertThat(TimeShift.explains(before, new Stamp(6, time, 1))).isFalse();
    }
}
