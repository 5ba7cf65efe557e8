package musiclist.base.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import musiclist.base.platform.OperatingSystem;

/** Looks for access control lists on the files of one change, a batch at a time, to save a process for each file. */
public final class AccessListSurvey {
    static final int BATCH = 200;

    private final List<Path> files;
    private final Map<Path, Integer> batchOf = new HashMap<>();
    private int lastBatch = -1;
    private boolean lastHadNone;

    /** Takes real paths, in the order in which they will be replaced. */
    public AccessListSurvey(List<Path> files) {
        this.files = files;
        for (int at = 0; at < files.size(); at++) {
            batchOf.put(files.get(at), at / BATCH);
        }
    }

    /**
     * Returns false if the file is new, or if neither it nor its folder, from which it could inherit one, has a list.
     */
    public boolean mayHaveList(Path real) {
        if (OperatingSystem.current() == OperatingSystem.WINDOWS) {
            // Java reads the lists itself there.
            return false;
        }
        Integer batch = batchOf.get(real);
        if (batch == null) {
            return true;
        }
        if (!Files.exists(real)) {
            return false;
        }
        if (batch != lastBatch) {
            lastBatch = batch;
            lastHadNone = AccessLists.absent(filesAndFolders(batch));
        }
        return !lastHadNone;
    }

    private Set<Path> filesAndFolders(int batch) {
        Set<Path> paths = new LinkedHashSet<>();
        for (Path file : files.subList(batch * BATCH, Math.min(files.size(), (batch + 1) * BATCH))) {
            if (Files.exists(file)) {
                paths.add(file);
                paths.add(file.getParent());
            }
        }
        return paths;
    }
}
