package musiclist.scan.walk;

import static musiclist.base.text.FileNames.comparable;

import java.nio.file.FileSystems;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import musiclist.album.resolve.RootSettings;
import musiclist.base.text.FileNames;
import org.jspecify.annotations.Nullable;

/** Which folders and files of a root a walk passes over. */
public final class Skips {
    private static final Set<String> LITTER = Set.of(
            "@eadir",
            "@__thumb",
            "@recycle",
            "@recently-snapshot",
            "#recycle",
            "#snapshot",
            "lost+found",
            "system volume information",
            "$recycle.bin",
            "__macosx",
            ".ds_store",
            "thumbs.db",
            "desktop.ini",
            "ehthumbs.db",
            "pagefile.sys",
            "hiberfil.sys",
            "swapfile.sys",
            "dumpstack.log.tmp",
            ".spotlight-v100",
            ".fseventsd",
            ".trashes",
            ".temporaryitems",
            ".documentrevisions-v100",
            ".appledouble",
            ".volumeicon.icns",
            ".apdisk");

    private record Glob(String text, @Nullable PathMatcher matcher) {
        /** A name with braces or a backslash is no glob that matches itself, so it is tried as text too. */
        boolean matches(String name) {
            return text.equals(name) || (matcher != null && matcher.matches(FileNames.pathOf(name)));
        }
    }

    private final List<Glob> excluded;
    private final List<Glob> included;

    public Skips(RootSettings rules) {
        excluded = globs(rules.exclude());
        included = globs(rules.include());
    }

    private static List<Glob> globs(List<String> patterns) {
        List<Glob> globs = new ArrayList<>();
        for (String pattern : patterns) {
            String text = comparable(pattern.replaceAll("^\\.?/|/+$", ""));
            add(globs, text, text);
            // A country or an option in a name is no character class: "Saga [NL]/Demo*".
            if (text.contains("[")) {
                add(globs, text, text.replace("[", "\\["));
            }
            // On Windows people separate folders with a backslash, which in a glob is an escape.
            if (text.contains("\\")) {
                globs.addAll(globs(List.of(text.replace('\\', '/'))));
            }
        }
        return globs;
    }

    /** A double star at either end may also stand for no folder at all. */
    private static void add(List<Glob> globs, String typed, String glob) {
        String inner = glob.replaceFirst("^\\*\\*/", "");
        Stream.of(glob, inner)
                .flatMap(form -> Stream.of(form, form.replaceFirst("/\\*\\*$", "")))
                .distinct()
                .forEach(form -> globs.add(new Glob(typed, matcher(form))));
    }

    /** Returns whether a name is one of the things that systems leave on disks, or a temporary file of ml's. */
    public static boolean litter(String name) {
        char first = name.charAt(0);
        if (first >= '0' && first <= '9') {
            return false;
        }
        return name.startsWith("._") || name.startsWith(".ml-") || LITTER.contains(name.toLowerCase(Locale.ROOT));
    }

    /** Returns whether a walk from the root would get to a folder. */
    public boolean reaches(String place) {
        for (int end = place.length(); end > 0; end = place.lastIndexOf('/', end - 1)) {
            String name = place.substring(place.lastIndexOf('/', end - 1) + 1, end);
            if (litter(name) || reason(name, place.substring(0, end)) != null) {
                return false;
            }
        }
        return true;
    }

    /** Returns why a folder is passed over, or null. */
    @Nullable
    String reason(String name, String place) {
        Glob glob = matching(excluded, name, place);
        if (glob != null) {
            return "list.exclude[] has " + glob.text();
        }
        char first = name.charAt(0);
        boolean hidden = first == '.' || first == '_' || first == '$';
        return hidden && matching(included, name, place) == null ? "its name starts with " + first : null;
    }

    boolean excludes(String name, String place) {
        return matching(excluded, name, place) != null;
    }

    private static @Nullable Glob matching(List<Glob> globs, String name, String place) {
        for (Glob glob : globs) {
            if (glob.matches(comparable(name)) || glob.matches(comparable(place))) {
                return glob;
            }
        }
        return null;
    }

    private static @Nullable PathMatcher matcher(String glob) {
        try {
            return FileSystems.getDefault().getPathMatcher("glob:" + glob);
        } catch (PatternSyntaxException e) {
            return null;
        }
    }
}
