package musiclist.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import musiclist.report.Problem;
import musiclist.resolve.AudioFile;

/**
 * The advice for an album with audio that ml cannot read. Such a file may be sound and the only copy, and what ml
 * concludes about the other files may be wrong, so no advice there is to remove anything.
 */
final class UnreadableFiles {
    private final Map<String, String> reasons = new HashMap<>();

    UnreadableFiles(List<AudioFile> audio) {
        for (AudioFile file : audio) {
            if (file.problem() != null) {
                reasons.put(file.key(), file.problem());
            }
        }
    }

    Problem advise(Problem problem) {
        String mend = problem.mend();
        if (problem.message().equals(reasons.get(problem.path()))) {
            mend = mendFor(problem.message());
        } else if (!reasons.isEmpty() && mend.contains("remove")) {
            mend = "keep every file, and first see to the audio that ml cannot read";
        }
        return new Problem(problem.path(), problem.line(), problem.message(), mend);
    }

    private static String mendFor(String reason) {
        if (reason.contains("permission denied")) {
            return "make it readable, and scan";
        }
        if (reason.startsWith("the plugin reader")) {
            return "keep the file; update the plugin, and scan";
        }
        return "keep the file and try it in a player, since ml may only lack a reader for it; "
                + "if it is damaged, look for another copy";
    }
}
