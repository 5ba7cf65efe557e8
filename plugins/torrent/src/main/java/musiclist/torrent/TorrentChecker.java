package musiclist.torrent;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import musiclist.api.ChosenAlbum;
import musiclist.api.CommandRun;
import org.jspecify.annotations.Nullable;

/** Checks one album against a torrent, and reports the files that are not proven good. */
final class TorrentChecker {
    private final CommandRun run;
    private final Path file;
    private final Torrent torrent;

    TorrentChecker(CommandRun run, Path file) throws IOException {
        this.run = run;
        this.file = file;
        try {
            torrent = TorrentReader.read(BencodeReader.load(file));
        } catch (IOException e) {
            throw new IOException("cannot read " + file + " as a torrent: " + Phrases.reason(e), e);
        }
    }

    /** Returns whether every file that the torrent has for the album is proven good. */
    boolean check(ChosenAlbum album) throws IOException {
        FileMatcher matcher = new FileMatcher(torrent, album);
        List<CheckedFile> matched = matcher.match();
        ContentReader reader = new ContentReader(
                run, matched.stream().mapToLong(CheckedFile::bytesToRead).sum());
        if (torrent.infoHashV2() == null) {
            new PieceCheck(torrent).check(matched, reader);
        } else {
            matched.forEach(checked -> checkTree(checked, reader));
        }
        List<CheckedFile> files = new ArrayList<>(matched);
        files.removeIf(checked -> checked.entry.isPadding());
        matcher.extras().stream()
                .filter(extra -> !IncludedFiles.isSameFile(extra.path(), file))
                .forEach(extra -> files.add(new CheckedFile(TorrentEntry.padding(0), extra.key(), FileStatus.EXTRA)));
        print(files);
        files.forEach(checked -> run.json(json(checked, album)));
        return files.stream().noneMatch(checked -> checked.status().fails);
    }

    private static void checkTree(CheckedFile file, ContentReader reader) {
        HashTree tree = new HashTree();
        file.read(reader, false, tree::add);
        if (file.isUndecided()) {
            boolean same = tree.root().equals(file.entry.root());
            file.decide(same ? FileStatus.OK : FileStatus.CORRUPT, same ? "" : "its hash differs from the torrent's");
        }
    }

    private void print(List<CheckedFile> files) {
        Map<FileStatus, Integer> counts = new EnumMap<>(FileStatus.class);
        for (CheckedFile checked : files) {
            counts.merge(checked.status(), 1, Integer::sum);
            if (checked.status() != FileStatus.OK && checked.status() != FileStatus.OUTSIDE) {
                String detail = checked.detail().isEmpty() ? "" : ": " + checked.detail();
                run.print(String.format(Locale.ROOT, "%-10s  %s%s", checked.status().label, checked.key, detail));
            }
        }
        Integer outside = counts.remove(FileStatus.OUTSIDE);
        long total = counts.values().stream().mapToLong(Integer::longValue).sum();
        run.print(counts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey().label)
                .collect(Collectors.joining(", ", Phrases.count(total, "file") + ": ", ".")));
        if (outside != null) {
            run.note("Not checked: " + Phrases.count(outside, "file") + " of the torrent outside this album.");
        }
        if (EnumSet.of(FileStatus.MISSING, FileStatus.EXTRA).containsAll(counts.keySet())) {
            run.note("No file of the torrent is in this album. It may be of another album, or the files were renamed.");
        }
    }

    /** Returns text, since the torrent may hold a name that this system does not allow in a path. */
    private static String pathOf(CheckedFile checked, ChosenAlbum album) {
        return album.folder()
                + (album.folder().getFileName() == null ? "" : File.separator)
                + checked.key.replace('/', File.separatorChar);
    }

    private Map<String, @Nullable Object> json(CheckedFile checked, ChosenAlbum album) {
        Map<String, @Nullable Object> row = new LinkedHashMap<>();
        row.put("path", checked.status() == FileStatus.OUTSIDE ? null : pathOf(checked, album));
        row.put("albumPath", album.folder());
        row.put("key", checked.key);
        row.put("status", checked.status().label);
        row.put("detail", checked.detail().isEmpty() ? null : checked.detail());
        row.put("infoHash", torrent.infoHash());
        row.put("infoHashV2", torrent.infoHashV2());
        return row;
    }
}
