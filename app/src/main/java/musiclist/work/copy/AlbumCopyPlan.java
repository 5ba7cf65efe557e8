package musiclist.work.copy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import musiclist.catalog.CatalogAlbum;
import org.jspecify.annotations.Nullable;

/**
 * An album, ready to go.
 *
 * @param folder its raw path below the destination; null where a template names the files
 * @param artistIni shared with the artist's other albums
 * @param remarks what the user should know if it goes, each once for every file that it is about
 */
record AlbumCopyPlan(
        CatalogAlbum album,
        boolean online,
        @Nullable String folder,
        List<CopyJob> jobs,
        @Nullable CopyJob artistIni,
        List<String> remarks) {
    Stream<OutputFile> items() {
        return Stream.concat(jobs.stream(), Stream.ofNullable(artistIni)).flatMap(job -> job.items().stream());
    }

    /** Leaves each artist.ini to the first album that has it. */
    static List<AlbumCopyPlan> withArtistsOnce(List<AlbumCopyPlan> plans) {
        Set<String> seen = new HashSet<>();
        List<AlbumCopyPlan> result = new ArrayList<>();
        for (AlbumCopyPlan plan : plans) {
            List<CopyJob> jobs = new ArrayList<>(plan.jobs);
            CopyJob ini = plan.artistIni;
            if (ini != null && seen.add(SafeNames.identity(ini.items().get(0).target()))) {
                jobs.add(ini);
            }
            result.add(new AlbumCopyPlan(plan.album, plan.online, plan.folder, jobs, null, plan.remarks));
        }
        return result;
    }
}
