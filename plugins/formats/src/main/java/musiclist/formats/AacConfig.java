package musiclist.formats;

import musiclist.api.DamagedAudioException;

/** The two ways in which AAC states its rate and channels. */
final class AacConfig {
    static final int RATE_COUNT = 13;

    private static final int[] RATES = {
        96000, 88200, 64000, 48000, 44100, 32000, 24000, 22050, 16000, 12000, 11025, 8000, 7350, 0, 0, 0
    };

    private AacConfig() {}

    /** Returns one of the standard layouts, which are numbered from 1 to 7. */
    static Sound standard(int rateIndex, int layout) {
        return new Sound(RATES[rateIndex], layout == 7 ? 8 : layout, 0);
    }

    /** Reads a program config element as far as it tells the channels. */
    static Sound program(Bits bits) throws DamagedAudioException {
        bits.skip(4 + 2); // Instance and profile.
        int rate = RATES[bits.read(4)];
        int elements = bits.read(4) + bits.read(4) + bits.read(4);
        int channels = bits.read(2);
        bits.skip(3 + 4); // Data and coupling elements.
        for (int mixdown : new int[] {4, 4, 3}) {
            bits.skip(bits.flag() ? mixdown : 0);
        }
        for (; elements > 0; elements--) {
            channels += bits.flag() ? 2 : 1;
            bits.skip(4);
        }
        return new Sound(rate, channels, 0);
    }
}
