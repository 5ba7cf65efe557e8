package musiclist.audio.id3;

import java.util.List;
import musiclist.api.Tag;
import musiclist.audio.names.TagNames;
import musiclist.audio.source.TagText;

/**
 * Puts a date together from ID3 frames. Before version 2.4, the day and month have a frame of their own, as DDMM. A date
 * that the frames cannot hold in full, such as 1977-05 or 1977-05-xx, is repeated in a free-form frame.
 */
public final class Id3Dates {
    private Id3Dates() {}

    public static boolean isDayFrame(String id) {
        return id.equals("TDAT") || id.equals("TDA");
    }

    /** Returns the fullest form of a date that the other tags of its block give. */
    public static String completed(String year, List<Tag> block) {
        String date = year;
        String free = "";
        for (Tag tag : block) {
            if (isDayFrame(tag.name())) {
                date = withDay(date, tag.value());
            } else if (free.isEmpty() && tag.name().equals(TagNames.FREE_FRAME + "DATE") && !tag.legacy()) {
                free = tag.value().trim();
            }
        }
        return free.contains(date) ? free : date;
    }

    /** Returns the year as it is, unless it and the day are valid. */
    static String withDay(String year, String day) {
        int number = year.length() == 4 && day.length() == 4 ? TagText.number(day) : -1;
        boolean valid = number / 100 >= 1 && number / 100 <= 31 && number % 100 >= 1 && number % 100 <= 12;
        return valid ? year + "-" + day.substring(2) + "-" + day.substring(0, 2) : year;
    }
}
