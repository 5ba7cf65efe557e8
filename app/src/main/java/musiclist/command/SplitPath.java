package musiclist.command;

import java.nio.file.Files;
import java.util.List;
import musiclist.base.report.Failure;
import musiclist.base.report.UsageError;
import musiclist.shell.Call;

/** A path with spaces that was typed without quotes, and so became several words. */
public final class SplitPath {
    private SplitPath() {}

    /** Refuses the words of a command that takes paths, if the first names nothing and all of them together name a file. */
    public static void refuse(Call call) {
        List<String> words = call.arguments().words();
        String joined = String.join(" ", words);
        if (words.size() > 1 && Files.notExists(call.path(words.get(0))) && exists(call, joined)) {
            throw new Failure(
                    "there is no " + words.get(0) + ". A path with spaces goes in double quotes: \"" + joined + '"');
        }
    }

    private static boolean exists(Call call, String typed) {
        try {
            return Files.exists(call.path(typed));
        } catch (UsageError noPath) {
            return false;
        }
    }
}
