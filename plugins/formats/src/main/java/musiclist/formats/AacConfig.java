package musiclist.formats;

import musiclist.api.DamagedAudioException;

/** How AAC states its rate and channels, in ADTS and in ADIF. */
final class AacConfig {

    private static final int[] RATES = {
        96000, 88200, 64000, 48000, 44100, 32000, 24000, 22050, 16000, 12000, 11025, 8000, 7350, 0, 0, 0
    };

    private AacConfig() {}

    /** Returns 0 for a reserved index. */
    static int rate(int index) {
        return RATES[index];
    }

    /** Reads a program config element up to the end of its channels. */
    static SampleFormat program(BitReader bits) throws DamagedAudioException {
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
        return new SampleFormat(rate, channels, 0);
    }
}
