package musiclist.floor;

import java.io.File;
import org.mapdb.Serializer;
import org.mapdb.SortedTableMap;
import org.mapdb.volume.MappedFileVol;
import org.mapdb.volume.Volume;

/** The floor of a one-shot find, for scripts/bench: open a MapDB table and read a record for each album. */
public final class ReadRecords {
    private ReadRecords() {}

    /** Takes the file and the number of records. The first run writes the file. */
    public static void main(String[] arguments) {
        boolean written = new File(arguments[0]).exists();
        Volume volume = MappedFileVol.FACTORY.makeVolume(arguments[0], written);
        if (!written) {
            SortedTableMap.Sink<Long, String> sink = SortedTableMap.create(volume, Serializer.LONG, Serializer.STRING)
                    .createFromSink();
            for (long id = 0; id < Long.parseLong(arguments[1]); id++) {
                sink.put(id, "Glass Ferry, 1977-05-08, Old Mill ".repeat(6) + (id % 7 == 0 ? "AUD" : "SBD"));
            }
            sink.create().close();
            return;
        }
        int found = 0;
        for (String record :
                SortedTableMap.open(volume, Serializer.LONG, Serializer.STRING).values()) {
            found += record.endsWith("AUD") ? 1 : 0;
        }
        System.out.println(found);
    }
}
