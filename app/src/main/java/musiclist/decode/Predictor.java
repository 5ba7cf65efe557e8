package musiclist.decode;

/**
 * Adds to each residual what the samples before it predict. The usual orders are spelt out, with zeros for the weights
 * that they lack, because Java runs a short inner loop several times slower. The newest samples are kept in variables,
 * since reading one back from the array takes longer than a multiplication.
 */
final class Predictor {
    static final int LONGEST = 32;

    private Predictor() {}

    static void restore(long[] samples, int from, int to, long[] weights, int order, int shift, int depth) {
        if (order > 12) {
            any(samples, from, to, weights, order, shift);
        } else if (order > 8) {
            upTo12(samples, from, to, weights, shift);
        } else if (order > 4 && sumFitsInInt(weights, order, depth)) {
            upTo8InPairs(samples, from, to, weights, shift);
        } else if (order > 4) {
            upTo8(samples, from, to, weights, shift);
        } else if (order > 0) {
            upTo4(samples, from, to, weights, shift);
        }
    }

    private static boolean sumFitsInInt(long[] weights, int order, int depth) {
        long total = 0;
        for (int at = 0; at < order; at++) {
            total += Math.abs(weights[at]);
        }
        return total << (depth - 1) < Integer.MAX_VALUE;
    }

    private static void upTo4(long[] s, int from, int to, long[] w, int shift) {
        long w0 = w[0], w1 = w[1], w2 = w[2], w3 = w[3];
        long back1 = s[from - 1], back2 = s[from - 2], back3 = s[from - 3], back4 = s[from - 4];
        for (int at = from; at < to; at++) {
            long sample = s[at] + ((w3 * back4 + w2 * back3 + w1 * back2 + w0 * back1) >> shift);
            s[at] = sample;
            back4 = back3;
            back3 = back2;
            back2 = back1;
            back1 = sample;
        }
    }

    private static void upTo8(long[] s, int from, int to, long[] w, int shift) {
        long w0 = w[0], w1 = w[1], w2 = w[2], w3 = w[3], w4 = w[4], w5 = w[5], w6 = w[6], w7 = w[7];
        long last = s[from - 1];
        for (int at = from; at < to; at++) {
            long sum = w7 * s[at - 8] + w6 * s[at - 7] + w5 * s[at - 6] + w4 * s[at - 5];
            last = s[at] + ((sum + w3 * s[at - 4] + w2 * s[at - 3] + w1 * s[at - 2] + w0 * last) >> shift);
            s[at] = last;
        }
    }

    /**
     * Takes half as many multiplications. A pair holds a sample in its lower half and the fourth before it in the upper,
     * and their weights are paired the other way round. The upper half of the product is then the sum of both terms.
     */
    private static void upTo8InPairs(long[] s, int from, int to, long[] w, int shift) {
        long w0 = pair(w[4], w[0]), w1 = pair(w[5], w[1]), w2 = pair(w[6], w[2]), w3 = pair(w[7], w[3]);
        long back1 = pair(s[from - 1], s[from - 5]), back2 = pair(s[from - 2], s[from - 6]);
        long back3 = pair(s[from - 3], s[from - 7]), back4 = pair(s[from - 4], s[from - 8]);
        int down = Integer.SIZE + shift;
        for (int at = from; at < to; at++) {
            // The constant keeps the lower half positive, so that it borrows nothing from the upper.
            long predicted = (w3 * back4 + Integer.MAX_VALUE + w2 * back3 + w1 * back2 + w0 * back1) >> down;
            long residual = s[at];
            long next = pair(residual, back4) + predicted;
            s[at] = residual + predicted;
            back4 = back3;
            back3 = back2;
            back2 = back1;
            back1 = next;
        }
    }

    private static long pair(long lower, long upper) {
        return lower + (upper << Integer.SIZE);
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
