package musiclist.work.trade.theirs.lines;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import musiclist.album.sidefiles.checksum.ChecksumSheet;

/**
 * An album that a line names.
 *
 * @param artist empty if the list names none
 * @param date as it was written, since only the whole list settles the order of day and month
 * @param marks texts that describe the recording, such as its source
 */
public record LineEntry(
        ListLine line,
        String artist,
        String date,
        List<String> titles,
        Map<String, String> options,
        List<String> marks,
        List<ChecksumSheet.Entry> checksums) {

    LineEntry withMark(String mark) {
        return new LineEntry(
                line,
                artist,
                date,
                titles,
                options,
                Stream.concat(marks.stream(), Stream.of(mark)).toList(),
                checksums);
    }

    LineEntry withChecksums(List<ChecksumSheet.Entry> listed) {
        return new LineEntry(line, artist, date, titles, options, marks, List.copyOf(listed));
    }
}
