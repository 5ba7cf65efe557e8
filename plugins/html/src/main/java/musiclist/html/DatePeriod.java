package musiclist.html;

import musiclist.api.Album;

/**
 * The year or decade under which an album is counted: the start of its {@link Album#isoDate}.
 *
 * @param key {@code 1977}, {@code 197x} where only the decade is known, or {@code undated}
 */
record DatePeriod(String key) {
    static final DatePeriod UNDATED = new DatePeriod("undated");

    static DatePeriod of(Album album) {
        String date = album.isoDate();
        return date == null ? UNDATED : new DatePeriod(date.substring(0, 4));
    }

    boolean isYear() {
        return key.chars().allMatch(Character::isDigit);
    }

    int year() {
        return Integer.parseInt(key);
    }

    /** Returns {@code 197} for the 1970s. */
    String decade() {
        return key.substring(0, 3);
    }

    String heading() {
        return equals(UNDATED) ? "Undated" : key;
    }
}
