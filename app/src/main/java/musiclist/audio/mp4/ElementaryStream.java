package musiclist.audio.mp4;

import java.nio.ByteBuffer;

/** The "esds" box, which tells AAC from MP3 and holds AAC's true rate and channels. */
final class ElementaryStream {
    private static final int[] RATES = {
        96000, 88200, 64000, 48000, 44100, 32000, 24000, 22050, 16000, 12000, 11025, 8000, 7350, 0, 0
    };
    private static final int[] CHANNELS = {0, 1, 2, 3, 4, 5, 6, 8, 0, 0, 0, 7, 8, 24, 8, 0};
    private static final int BAND_REPLICATION = 5;
    private static final int PARAMETRIC_STEREO = 29;

    private final ByteBuffer bytes;
    private int bit = 32;

    private ElementaryStream(ByteBuffer bytes) {
        this.bytes = bytes;
    }

    static SampleEntry refine(SampleEntry entry, ByteBuffer box) {
        return new ElementaryStream(box).read(entry);
    }

    private SampleEntry read(SampleEntry entry) {
        if (descriptor(3) < 0) {
            return entry;
        }
        int flags = take(24);
        skip((flags & 0x80) != 0 ? 16 : 0);
        skip((flags & 0x40) != 0 ? take(8) * 8 : 0);
        skip((flags & 0x20) != 0 ? 16 : 0);
        int codec = descriptor(4) < 0 ? 0 : take(8);
        if (codec == 0x69 || codec == 0x6B || codec == 0xDD) {
            return new SampleEntry(codec == 0xDD ? "VORBIS" : "MP3", entry.rate(), entry.channels(), 0, null);
        }
        skip(96);
        int size = codec == 0x40 || (codec >= 0x66 && codec <= 0x68) ? descriptor(5) : 0;
        return size < 2 ? entry : audioConfig(entry, bit + size * 8);
    }

    private SampleEntry audioConfig(SampleEntry entry, int end) {
        int type = objectType();
        int rate = rate();
        int channels = CHANNELS[take(4)];
        boolean stereo = type == PARAMETRIC_STEREO;
        if (type == BAND_REPLICATION || stereo) {
            rate = rate();
        } else if (type <= 4) {
            skip((take(2) & 1) * 14 + 1);
            if (channels == 0) {
                channels = programChannels();
            } else if (end - bit >= 16 && take(11) == 0x2B7 && objectType() == BAND_REPLICATION && take(1) == 1) {
                rate = rate();
                stereo = end - bit >= 12 && take(11) == 0x548 && take(1) == 1;
            }
        }
        // Band replication that is not announced shows only in the entry's doubled rate.
        rate = rate == 0 || (rate <= 24000 && entry.rate() == rate * 2) ? entry.rate() : rate;
        return new SampleEntry(entry.format(), rate, stereo ? 2 : channels == 0 ? entry.channels() : channels, 0, null);
    }

    private int programChannels() {
        skip(10);
        int elements = take(4) + take(4) + take(4);
        int channels = take(2);
        skip(7);
        skip(take(1) * 4);
        skip(take(1) * 4);
        skip(take(1) * 3);
        for (int element = 0; element < elements; element++) {
            channels += 1 + (take(5) >> 4);
        }
        return channels;
    }

    private int objectType() {
        int type = take(5);
        return type == 31 ? 32 + take(6) : type;
    }

    private int rate() {
        int index = take(4);
        return index == 15 ? take(24) : RATES[index];
    }

    /** Returns the size of the next descriptor, or -1 if it has another tag. */
    private int descriptor(int tag) {
        boolean expected = take(8) == tag;
        int size = 0;
        int part = 0x80;
        for (int count = 0; count < 4 && part >= 0x80; count++) {
            part = take(8);
            size = size << 7 | (part & 0x7F);
        }
        return expected ? size : -1;
    }

    private void skip(int count) {
        bit += count;
    }

    /** Gives zeros past the end. */
    private int take(int count) {
        int value = 0;
        for (int end = bit + count; bit < end; bit++) {
            value = value << 1 | (bit / 8 < bytes.limit() ? bytes.get(bit / 8) >> (7 - bit % 8) & 1 : 0);
        }
        return value;
    }
}
