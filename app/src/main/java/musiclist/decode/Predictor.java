package musiclist.decode;

/**
 * Adds to each residual what the samples before it predict. The usual orders are spelt out, with zeros for the weights
 * that they lack, because Java runs a short inner loop several times slower.
 */
final class Predictor {
    static final int LONGEST = 32;

    private Predictor() {}

    static void restore(long[] samples, int from, int to, long[] weights, int order, int shift) {
        if (order > 12) {
            any(samples, from, to, weights, order, shift);
        } else if (order > 8) {
            upTo12(samples, from, to, weights, shift);
        } else if (order > 4) {
            upTo8(samples, from, to, weights, shift);
        } else if (order > 0) {
            upTo4(samples, from, to, weights, shift);
        }
    }

    private static void upTo4(long[] s, int from, int to, long[] w, int shift) {
        long last = s[from - 1];
        for (int at = from; at < to; at++) {
            last = s[at] + ((w[3] * s[at - 4] + w[2] * s[at - 3] + w[1] * s[at - 2] + w[0] * last) >> shift);
            s[at] = last;
        }
    }

    private static void upTo8(long[] s, int from, int to, long[] w, int shift) {
        long last = s[from - 1];
        for (int at = from; at < to; at++) {
            long sum = w[7] * s[at - 8] + w[6] * s[at - 7] + w[5] * s[at - 6] + w[4] * s[at - 5];
            last = s[at] + ((sum + w[3] * s[at - 4] + w[2] * s[at - 3] + w[1] * s[at - 2] + w[0] * last) >> shift);
            s[at] = last;
        }
    }

    private static void upTo12(long[] s, int from, int to, long[] w, int shift) {
        long last = s[from - 1];
        for (int at = from; at < to; at++) {
            long sum = w[11] * s[at - 12] + w[10] * s[at - 11] + w[9] * s[at - 10] + w[8] * s[at - 9];
            sum += w[7] * s[at - 8] + w[6] * s[at - 7] + w[5] * s[at - 6] + w[4] * s[at - 5];
            last = s[at] + ((sum + w[3] * s[at - 4] + w[2] * s[at - 3] + w[1] * s[at - 2] + w[0] * last) >> shift);
            s[at] = last;
        }
    }

    private static void any(long[] samples, int from, int to, long[] weights, int order, int shift) {
        for (int at = from; at < to; at++) {
            long sum = 0;
            for (int back = 0; back < order; back++) {
                sum += weights[back] * samples[at - 1 - back];
            }
            samples[at] += sum >> shift;
        }
    }
}
