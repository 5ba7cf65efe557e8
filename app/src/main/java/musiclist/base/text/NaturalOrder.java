package musiclist.base.text;

/** The order in which people expect names: ignoring case and Latin accents, and {@code 2} before {@code 10}. */
public final class NaturalOrder {
    private NaturalOrder() {}

    /** Compares two names. Only equal strings give 0. */
    public static int compare(String a, String b) {
        int i = 0;
        int j = 0;
        while (i < a.length() && j < b.length()) {
            char left = a.charAt(i);
            char right = b.charAt(j);
            int order;
            if (Texts.isDigit(left) && Texts.isDigit(right)) {
                int leftEnd = Texts.digitsEnd(a, i);
                int rightEnd = Texts.digitsEnd(b, j);
                order = compareNumbers(a, skipZeros(a, i, leftEnd), leftEnd, b, skipZeros(b, j, rightEnd), rightEnd);
                i = leftEnd;
                j = rightEnd;
            } else {
                order = left == right ? 0 : plain(left) - plain(right);
                i++;
                j++;
            }
            if (order != 0) {
                return order;
            }
        }
        int rest = (a.length() - i) - (b.length() - j);
        return rest != 0 ? rest : a.compareTo(b);
    }

    private static char plain(char c) {
        return c >= 'À' && c <= 'ɏ' ? Fold.fold(String.valueOf(c)).charAt(0) : Character.toLowerCase(c);
    }

    private static int compareNumbers(String a, int i, int leftEnd, String b, int j, int rightEnd) {
        int order = (leftEnd - i) - (rightEnd - j);
        for (int at = 0; order == 0 && i + at < leftEnd; at++) {
            order = a.charAt(i + at) - b.charAt(j + at);
        }
        return order;
    }

    private static int skipZeros(String text, int from, int end) {
        int at = from;
        while (at < end && text.charAt(at) == '0') {
            at++;
        }
        return at;
    }
}
