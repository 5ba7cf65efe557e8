package musiclist.scan.walk;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import musiclist.ini.IniKind;
import musiclist.naming.AlbumName;
import musiclist.naming.DiscName;
import musiclist.report.Problem;
import musiclist.resolve.Layers;
import musiclist.text.FileNames;
import org.jspecify.annotations.Nullable;

/** Tells which folders are albums, which are their discs, and which only group them. */
final class Shapes {
    private final List<FoundAlbum> albums = new ArrayList<>();

    private Shapes() {}

    static Walk ofRoot(Folder top, List<Skip> skips) {
        Shapes shapes = new Shapes();
        List<FoundArtist> artists = new ArrayList<>();
        for (Folder artist : top.sortedFolders()) {
            if (artist.failure == null) {
                artists.add(new FoundArtist(artist.name, iniName(artist, IniKind.ARTIST)));
                shapes.addLoose(artist);
                for (Folder folder : artist.sortedFolders()) {
                    shapes.add(folder, artist.name);
                }
            }
        }
        List<Problem> problems = new ArrayList<>();
        top.audio.stream()
                .map(FileEntry::key)
                .sorted()
                .forEach(name -> problems.add(new Problem(
                        name,
                        "lies directly in the root, so it is in no album",
                        "move it into an Artist/Album folder")));
        Set<String> unlisted = new HashSet<>();
        addFailures(top, unlisted, problems);
        return new Walk(artists, shapes.albums, unlisted, problems, skips);
    }

    static @Nullable FoundAlbum ofAlbum(Folder folder, String artistKey, String key) {
        Shapes shapes = new Shapes();
        if (!key.equals(Layers.LOOSE)) {
            shapes.add(folder, artistKey);
        } else if (folder.failure == null) {
            shapes.addLoose(folder);
        }
        return shapes.albums.stream()
                .filter(album -> album.key().equals(key))
                .findFirst()
                .orElse(null);
    }

    private static void addFailures(Folder folder, Set<String> unlisted, List<Problem> problems) {
        if (folder.failure != null) {
            unlisted.add(folder.place);
            problems.add(new Problem(
                    folder.place,
                    "cannot be listed: " + folder.failure,
                    "make it readable; until then the catalog keeps what it knew below it"));
            return;
        }
        for (Folder child : folder.folders) {
            addFailures(child, unlisted, problems);
        }
    }

    private void addLoose(Folder artist) {
        if (!artist.audio.isEmpty()) {
            albums.add(FoundAlbum.of(artist.name, Layers.LOOSE, artist, artist.audio, artist.others, List.of()));
        }
    }

    private void add(Folder folder, String artistKey) {
        if (folder.failure != null) {
            return;
        }
        Contents contents = new Contents(folder);
        boolean onlyGroups = contents.audio.isEmpty()
                && (!contents.inner.isEmpty() || !contents.unlisted.isEmpty())
                && iniName(folder, IniKind.ALBUM) == null;
        if (!onlyGroups) {
            String key = folder.place.substring(artistKey.length() + 1);
            albums.add(FoundAlbum.of(artistKey, key, folder, contents.audio, contents.others, contents.unlisted));
        }
        for (Folder inner : contents.inner) {
            add(inner, artistKey);
        }
    }

    private static @Nullable String iniName(Folder folder, IniKind kind) {
        String found = null;
        for (FileEntry file : folder.others) {
            found = IniFiles.better(found, file.key(), kind);
        }
        return found;
    }

    /** The files of a folder with those of its discs and side folders, and the subfolders that are albums. */
    private static final class Contents {
        final List<FileEntry> audio = new ArrayList<>();
        final List<FileEntry> others = new ArrayList<>();
        final List<String> unlisted = new ArrayList<>();
        final List<Folder> inner = new ArrayList<>();

        Contents(Folder folder) {
            gather(folder, "");
        }

        private void gather(Folder folder, String prefix) {
            for (FileEntry file : folder.audio) {
                audio.add(file.below(prefix));
            }
            for (FileEntry file : folder.others) {
                others.add(file.below(prefix));
            }
            boolean severalAlbums = holdsDiscsOfSeveralAlbums(folder);
            for (Folder child : folder.sortedFolders()) {
                boolean disc =
                        DiscName.parse(child.name) != null && (!severalAlbums || DiscName.startsWithMark(child.name));
                if (child.failure != null) {
                    unlisted.add(prefix + child.name + "/");
                } else if (!disc && (child.holdsAudio() || isTape(child))) {
                    inner.add(child);
                } else {
                    gather(child, prefix + child.name + "/");
                }
            }
        }

        /** "Live/Leeds Disc 1" and "Live/York Disc 1" cannot both be the first disc of an album called Live. */
        private static boolean holdsDiscsOfSeveralAlbums(Folder folder) {
            Set<Integer> seen = new HashSet<>();
            for (Folder child : folder.folders) {
                Integer number = DiscName.parse(child.name);
                if (number != null && !DiscName.startsWithMark(child.name) && child.holdsAudio() && !seen.add(number)) {
                    return true;
                }
            }
            return false;
        }

        /** Without audio, "Live/1977, Leeds" is a tape and "Live/Artwork" is not. */
        private boolean isTape(Folder folder) {
            if (iniName(folder, IniKind.ALBUM) != null) {
                return true;
            }
            if (!audio.isEmpty()) {
                return false;
            }
            AlbumName name = AlbumName.parse(FileNames.display(folder.name), List.of());
            return name.date() != null
                    || !name.options().isEmpty()
                    || folder.folders.stream().anyMatch(this::isTape);
        }
    }
}
