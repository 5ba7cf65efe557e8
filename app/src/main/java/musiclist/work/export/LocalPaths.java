package musiclist.work.export;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import musiclist.base.text.FileNames;
import musiclist.catalog.Disk;

/** Finds paths of the owner's machine in notes, tags and titles. */
public final class LocalPaths {
    /** Home folders, mount points, drives and shares. A slash alone is too common in titles to mean a path. */
    private static final String USUAL = "/(?:home|Users|root|mnt|media|run/media|Volumes|volume\\d+|srv|tmp|var)/"
            + "|~/\\w|[A-Za-z]:(?:\\\\|/\\w+/)|\\\\\\\\[\\w.-]+\\\\|(?i:file|smb|nfs):/";

    private static final String WORD = "[\\p{L}\\p{N}]";

    private final Pattern start;
    private boolean found;

    public LocalPaths(Collection<Disk> disks) {
        List<String> starts = new ArrayList<>(List.of(USUAL));
        for (Disk disk : disks) {
            for (String folder :
                    List.of(disk.shownPath(), FileNames.display(disk.path()), FileNames.display(disk.listFolder()))) {
                if (folder.length() > 1 && !folder.endsWith(":")) {
                    starts.add(Pattern.quote(folder) + "(?!" + WORD + ")");
                }
            }
        }
        start = Pattern.compile("(?<!" + WORD + ")(?:" + String.join("|", starts) + ")");
    }

    /** Returns the text up to its first path. Names hold spaces, so there is no telling where a path ends. */
    public String cut(String text) {
        if (text.indexOf('/') < 0 && text.indexOf('\\') < 0) {
            return text;
        }
        Matcher path = start.matcher(text);
        if (!path.find()) {
            return text;
        }
        found = true;
        return text.substring(0, path.start()) + "…";
    }

    boolean found() {
        return found;
    }
}
