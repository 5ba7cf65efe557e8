package musiclist.decode;

/** How a frame stores its channels: each by itself, or one of two as their difference. */
enum Stereo {
    APART,
    LEFT_SIDE,
    SIDE_RIGHT,
    MID_SIDE;

    static Stereo of(int channelCode) {
        return switch (channelCode) {
            case 8 -> LEFT_SIDE;
            case 9 -> SIDE_RIGHT;
            case 10 -> MID_SIDE;
            default -> APART;
        };
    }

    /** A difference needs one more bit. */
    int extraBits(int channel) {
        return this != APART && channel == (this == SIDE_RIGHT ? 0 : 1) ? 1 : 0;
    }

    /** Turns the stored channels into left and right. */
    void restore(long[][] channels, int from, int to) {
        switch (this) {
            case APART -> {}
            case LEFT_SIDE -> fromLeft(channels[0], channels[1], from, to);
            case SIDE_RIGHT -> fromRight(channels[0], channels[1], from, to);
            case MID_SIDE -> fromMid(channels[0], channels[1], from, to);
        }
    }

    private static void fromLeft(long[] left, long[] side, int from, int to) {
        for (int at = from; at < to; at++) {
            side[at] = left[at] - side[at];
        }
    }

    private static void fromRight(long[] side, long[] right, int from, int to) {
        for (int at = from; at < to; at++) {
            side[at] += right[at];
        }
    }

    private static void fromMid(long[] mid, long[] side, int from, int to) {
        for (int at = from; at < to; at++) {
            long difference = side[at];
            long right = mid[at] - (difference >> 1);
            mid[at] = right + difference;
            side[at] = right;
        }
    }
}
