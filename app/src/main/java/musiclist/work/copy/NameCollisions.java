package musiclist.work.copy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import musiclist.base.text.FileNames;

/** Finds the files that could not lie side by side on a disk that is blind to case and Unicode form. */
final class NameCollisions {
    private record Claim(CopyJob job, OutputFile item) {}

    private final Map<String, Claim> files = new HashMap<>();
    private final Map<String, Claim> folders = new HashMap<>();
    private final Map<String, Claim> albumFolders = new HashMap<>();
    private final List<CopyResult> found = new ArrayList<>();

    private NameCollisions() {}

    /** Returns each later claim on a name, with the source that was first as its detail. */
    static List<CopyResult> in(List<AlbumCopyPlan> plans) {
        NameCollisions collisions = new NameCollisions();
        plans.forEach(collisions::add);
        return collisions.found;
    }

    private void add(AlbumCopyPlan plan) {
        List<Claim> claims = plan.jobs().stream()
                .flatMap(job -> job.items().stream().map(item -> new Claim(job, item)))
                .toList();
        int before = found.size();
        claims.forEach(this::add);
        // Two albums in one folder would be one album to whoever gets them.
        String folder = plan.folder();
        Claim rival = folder == null ? null : albumFolders.putIfAbsent(SafeNames.identity(folder), claims.get(0));
        if (rival != null && found.size() == before) {
            report(claims.get(0), "shares its folder with ", rival);
        }
    }

    private void add(Claim claim) {
        String path = SafeNames.identity(claim.item().target());
        Claim rival = files.putIfAbsent(path, claim);
        rival = rival != null ? rival : folders.get(path);
        for (int end = path.indexOf('/'); end >= 0; end = path.indexOf('/', end + 1)) {
            folders.putIfAbsent(path.substring(0, end), claim);
            rival = rival != null ? rival : files.get(path.substring(0, end));
        }
        if (rival != null) {
            report(claim, "shares its name with ", rival);
        }
    }

    private void report(Claim claim, String words, Claim rival) {
        found.add(claim.job()
                .delivery(
                        claim.item(),
                        CopyResult.Status.COLLISION,
                        words + FileNames.display(rival.job().source())));
    }
}
