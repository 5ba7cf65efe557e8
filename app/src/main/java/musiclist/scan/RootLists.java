package musiclist.scan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import musiclist.album.ini.Ini;
import musiclist.album.ini.IniKey;
import musiclist.album.ini.IniKind;
import musiclist.album.ini.IniParser;
import musiclist.album.resolve.IniProblems;
import musiclist.album.resolve.RootSettings;
import musiclist.base.files.RealPaths;
import musiclist.base.platform.OperatingSystem;
import musiclist.base.report.Problem;
import musiclist.base.text.FileNames;
import musiclist.base.text.WindowsPaths;
import musiclist.scan.read.SideFiles;
import musiclist.scan.walk.IniFiles;
import org.jspecify.annotations.Nullable;

/** Follows the {@code list.root[]} entries of ml.ini files from a folder to the roots that they name. */
final class RootLists {
    private final Map<Path, Root> roots = new LinkedHashMap<>();
    private final Set<Path> lists = new HashSet<>();
    /** The problems found since the last root. They are stored with the next root's disk. */
    private final List<Problem> problems = new ArrayList<>();

    private final Path start;
    private final boolean named;

    private RootLists(Path start, boolean named) {
        this.start = start;
        this.named = named;
    }

    /** The roots that a folder leads to, and the problems of ml.ini files that led to none. */
    record Expansion(List<Root> roots, List<Problem> problems) {}

    static Expansion expand(Path folder, boolean named) {
        RootLists expansion = new RootLists(RealPaths.of(folder), named);
        expansion.visit(expansion.start, RootSettings.NONE, null);
        return new Expansion(List.copyOf(expansion.roots.values()), expansion.problems);
    }

    /** Returns the folder itself as a root, whatever other roots its ml.ini names. */
    static Root alone(Path folder, RootSettings outerRules) {
        RootLists lists = new RootLists(folder, true);
        RootSettings rules = outerRules.with(lists.read(folder));
        return new Root(folder, null, true, rules, null, List.copyOf(lists.problems));
    }

    /** Returns whether a folder is offline or its ml.ini is unreadable. */
    static boolean outOfReach(Path folder) {
        try {
            Path file = IniFiles.in(folder, IniKind.LIST);
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                SideFiles.text(file, null);
            }
            return Root.absence(folder) != null;
        } catch (IOException e) {
            return true;
        }
    }

    private void visit(Path folder, RootSettings outerRules, @Nullable String outerTitle) {
        if (!lists.add(folder)) {
            return;
        }
        Ini ini = read(folder);
        RootSettings rules = outerRules.with(ini);
        String title = outerTitle != null ? outerTitle : ini.value(IniKey.LIST_TITLE);
        List<String> entries = ini.values(IniKey.LIST_ROOT);
        for (String entry : entries.isEmpty() ? List.of(".") : entries) {
            Path path = pathOf(entry, folder);
            if (folder.equals(path)) {
                boolean first = folder.equals(start);
                roots.putIfAbsent(
                        folder,
                        new Root(folder, first ? null : start, named && first, rules, title, List.copyOf(problems)));
                problems.clear();
            } else if (path != null) {
                visit(path, rules, title);
            }
        }
    }

    private @Nullable Path pathOf(String entry, Path folder) {
        try {
            if (OperatingSystem.current() == OperatingSystem.WINDOWS && WindowsPaths.isWhole(entry)) {
                return RealPaths.of(Path.of(entry + "/")); // D: alone would be that drive's current folder.
            }
            String home = System.getProperty("user.home");
            Path path = folder.resolve(
                    entry.equals("~") || entry.startsWith("~/") || entry.startsWith("~\\")
                            ? home + entry.substring(1)
                            : entry);
            return RealPaths.of(
                    Files.exists(path) || !entry.contains("\\") ? path : folder.resolve(entry.replace('\\', '/')));
        } catch (InvalidPathException e) {
            problems.add(
                    new Problem(FileNames.rawOf(folder), "list.root[] \"" + entry + "\" is no path", "correct ml.ini"));
            return null;
        }
    }

    private Ini read(Path folder) {
        Path file;
        try {
            file = IniFiles.in(folder, IniKind.LIST);
        } catch (IOException e) {
            return Ini.EMPTY; // The folder is reported as offline.
        }
        try {
            if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                return Ini.EMPTY;
            }
            Ini ini = IniParser.parse(SideFiles.text(file, null), IniKind.LIST);
            problems.addAll(IniProblems.of(FileNames.rawOf(file), ini));
            return ini;
        } catch (IOException e) {
            problems.add(SideFiles.problem(FileNames.rawOf(file), e));
            return Ini.EMPTY;
        }
    }
}
