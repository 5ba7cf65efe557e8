package musiclist.folder.renaming;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import musiclist.album.sidefiles.checksum.ChecksumNames;
import musiclist.album.sidefiles.names.ListedName;
import musiclist.base.text.FileNames;
import org.jspecify.annotations.Nullable;

/** A checksum file or a playlist in a folder above albums, with the lines about albums that move. */
final class OuterList {
    private final MovedFile sheet;
    private final NameList list;
    private final Map<String, List<ListedName>> byLastName = new HashMap<>();
    private final Map<ListedName, NameList.NewLine> newLines = new HashMap<>();

    OuterList(String path, NameList list) {
        this.list = list;
        sheet = new MovedFile(path, path, null);
        list.names()
                .forEach(listed -> byLastName
                        .computeIfAbsent(
                                FileNames.lastName(ChecksumNames.looseForm(listed.name())), name -> new ArrayList<>(1))
                        .add(listed));
    }

    String path() {
        return sheet.from();
    }

    /** Returns the lines that no longer fit once an album has moved, with what they should say. */
    Map<ListedName, NameList.NewLine> changesFor(AlbumLists album) {
        Map<ListedName, NameList.NewLine> changes = new HashMap<>();
        album.files().forEach((key, file) -> {
            for (ListedName listed :
                    byLastName.getOrDefault(FileNames.lastName(ChecksumNames.looseForm(key)), List.of())) {
                Rewritten content = listed.hash() == null ? null : album.contentOf(key);
                if (names(listed, file) && (content != null || !file.from().equals(file.to()))) {
                    changes.put(listed, new NameList.NewLine(sheet.respell(listed.name(), file, false), content));
                }
            }
        });
        return changes;
    }

    /** The names in show.md5 may start in the folder "show" beside it. */
    private boolean names(ListedName listed, MovedFile file) {
        String folder = FileNames.folderOf(sheet.from());
        String spelled = sheet.resolve(listed.name());
        if (spelled.equals(file.from())) {
            return true;
        }
        String wanted = ChecksumNames.looseForm(file.from().substring(folder.length()));
        String subfolder = wanted.substring(0, Math.max(0, wanted.indexOf('/')));
        boolean beside = FileNames.comparable(FileNames.lastName(sheet.from())).startsWith(subfolder + ".");
        return ChecksumNames.pathsFrom(FileNames.lastName(FileNames.parentOf(sheet.from())), listed.name()).stream()
                        .map(ChecksumNames::looseForm)
                        .anyMatch(path -> path.equals(wanted) || (beside && wanted.equals(subfolder + "/" + path)))
                && !exists(spelled, file);
    }

    /** Returns whether a name spells another file that is there, and not this one in another case. */
    private static boolean exists(String path, MovedFile file) {
        try {
            return Files.exists(FileNames.pathOf(path))
                    && !Files.isSameFile(FileNames.pathOf(path), FileNames.pathOf(file.from()));
        } catch (IOException | IllegalArgumentException e) {
            return false;
        }
    }

    void accept(Map<ListedName, NameList.NewLine> changes) {
        newLines.putAll(changes);
    }

    /** Returns the content with all accepted changes, or null if it stays the same. */
    @Nullable
    Rewritten rewritten() {
        return list.rewrite(newLines::get);
    }
}
