package musiclist.work.copy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import musiclist.catalog.Listing;
import org.jspecify.annotations.Nullable;

/**
 * An album, ready to go.
 *
 * @param folder its raw path below the destination; null where a template names the files
 * @param artistIni shared with the artist's other albums
 * @param remarks what the user should know if it goes, each once for every file that it is about
 */
record Parcel(
        Listing album,
        boolean online,
        @Nullable String folder,
        List<Job> jobs,
        @Nullable Job artistIni,
        List<String> remarks) {
    Stream<Item> items() {
        return Stream.concat(jobs.stream(), Stream.ofNullable(artistIni)).flatMap(job -> job.items().stream());
    }

    /** Leaves each artist.ini to the first album that has it. */
    static List<Parcel> withArtistsOnce(List<Parcel> parcels) {
        Set<String> seen = new HashSet<>();
        List<Parcel> result = new ArrayList<>();
        for (Parcel parcel : parcels) {
            List<Job> jobs = new ArrayList<>(parcel.jobs);
            Job ini = parcel.artistIni;
            if (ini != null && seen.add(SafeNames.identity(ini.items().get(0).target()))) {
                jobs.add(ini);
            }
            result.add(new Parcel(parcel.album, parcel.online, parcel.folder, jobs, null, parcel.remarks));
        }
        return result;
    }
}
