package musiclist.command.search;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import musiclist.album.naming.SideFileKind;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;
import musiclist.folder.LinkRules;
import musiclist.scan.read.SideFiles;
import musiclist.search.Library;
import musiclist.shell.Call;
import musiclist.shell.output.Style;

/** An album's info files: from its disk as they are now, or from the catalog while the disk is offline. */
final class InfoFiles {
    private InfoFiles() {}

    static void print(Call call, CatalogAlbum album, Library library) {
        read(call, album, library).forEach((key, text) -> {
            call.out().line("");
            call.out().line(Style.BOLD, key);
            text.lines().forEach(call.out()::line);
        });
    }

    /** Returns each file's text by its key, and says why where there is none. */
    static Map<String, String> read(Call call, CatalogAlbum album, Library library) {
        List<String> keys = library.catalog().layers(album).sideFiles().stream()
                .filter(key -> SideFileKind.of(key) == SideFileKind.INFO)
                .toList();
        Disk disk = library.disk(album);
        Map<String, String> texts = new LinkedHashMap<>();
        if (keys.isEmpty()) {
            call.monitor().note(album.key() + " has no info file.");
        } else if (library.online(disk)) {
            keys.forEach(key -> readFromDisk(call, album, library, key).ifPresent(text -> texts.put(key, text)));
        } else {
            library.catalog().infoFiles(album).forEach(file -> texts.put(file.key(), file.text()));
            if (texts.isEmpty()) {
                call.monitor()
                        .note("The info file of " + album.key() + " is on the disk \"" + disk.name()
                                + "\", which is offline.");
            }
        }
        return texts;
    }

    private static Optional<String> readFromDisk(Call call, CatalogAlbum album, Library library, String key) {
        Disk disk = library.disk(album);
        Path folder = library.folder(album);
        Path file = FileNames.resolve(folder, key);
        try {
            if (!LinkRules.mayRead(disk.root(), folder, file)) {
                throw new IOException("it is a link that leads outside the root");
            }
            return Optional.of(SideFiles.text(file, disk.rules().charset()));
        } catch (IOException e) {
            call.monitor().warn("cannot read " + FileNames.display(file) + ": " + Failure.reason(e));
            return Optional.empty();
        }
    }
}
