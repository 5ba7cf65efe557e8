package musiclist.folder.sharing;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.album.naming.MediaFileName;
import musiclist.album.naming.SideFileKind;
import musiclist.album.resolve.Layers;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;
import musiclist.search.Library;
import org.jspecify.annotations.Nullable;

/** Decides which albums and files {@code --trade} withholds. In doubt it withholds. */
final class TradeRule {
    /** Why an album is withheld. The first that applies is reported. */
    enum Reason {
        MARKED("marked NFT or HIDDEN"),
        UNREADABLE("with an ini file or line that cannot be read"),
        COPY("withheld on another disk"),
        UNCHECKED("that cannot be checked, because a folder was moved, renamed or cannot be listed");

        final String words;

        Reason(String words) {
            this.words = words;
        }
    }

    /** Why a whole album is withheld, or else the keys of the files that are. */
    record Ruling(@Nullable Reason reason, Set<String> files) {
        private static final Ruling OPEN = new Ruling(null, Set.of());

        private static Ruling all(Reason reason) {
            return new Ruling(reason, Set.of());
        }
    }

    private final Rechecked rechecked;
    private final Library library;
    private final RelatedAlbums relatedAlbums;
    private final FolderMarks folderMarks;
    private final LocalDate today;
    private final Map<Long, Ruling> own = new HashMap<>();
    private final Map<Long, Ruling> rulings = new HashMap<>();

    TradeRule(Rechecked rechecked, RelatedAlbums relatedAlbums, LocalDate today) {
        this.rechecked = rechecked;
        this.relatedAlbums = relatedAlbums;
        this.today = today;
        library = rechecked.library();
        folderMarks = new FolderMarks(library, relatedAlbums, today);
    }

    Ruling about(CatalogAlbum album) {
        return rulings.computeIfAbsent(album.id(), id -> withCopies(album));
    }

    boolean withholdsFolder(Disk disk, String place) {
        return folderMarks
                .passedOnBy(disk, FileNames.pathOf(disk.pathOf(place)))
                .withholds();
    }

    /** Returns the withheld albums inside an album, by their paths below its folder, each with a final slash. */
    List<String> withheldInside(CatalogAlbum album) {
        int start = album.place().isEmpty() ? 0 : album.place().length() + 1;
        return relatedAlbums.inside(album).stream()
                .filter(inner ->
                        about(inner).reason() != null || !about(inner).files().isEmpty())
                .map(inner -> inner.place().substring(start) + "/")
                .toList();
    }

    /** A mark applies to every copy of an album, since a backup on an offline disk cannot be marked. */
    private Ruling withCopies(CatalogAlbum album) {
        Ruling ruling = ownRuling(album);
        List<CatalogAlbum> copies = relatedAlbums.copies(album);
        if (ruling.reason() != null || copies.isEmpty()) {
            return ruling;
        }
        Set<String> files = new HashSet<>(ruling.files());
        for (CatalogAlbum copy : copies) {
            Ruling other = ownRuling(copy);
            if (other.reason() != null) {
                return Ruling.all(other.reason() == Reason.UNCHECKED ? Reason.UNCHECKED : Reason.COPY);
            }
            if (!other.files().isEmpty()) {
                files.addAll(notOfferedBy(copy, other.files(), album));
            }
        }
        return ofFiles(album, files, Reason.COPY);
    }

    /** The copy may have a withheld file under its old name, so it offers only the names that the other offers. */
    private List<String> notOfferedBy(CatalogAlbum other, Set<String> withheld, CatalogAlbum album) {
        Set<String> offered = keysOf(other)
                .filter(key -> !withheld.contains(key))
                .map(TradeRule::comparable)
                .collect(Collectors.toSet());
        return keysOf(album).filter(key -> !offered.contains(comparable(key))).toList();
    }

    private Ruling ownRuling(CatalogAlbum album) {
        return own.computeIfAbsent(album.id(), id -> decide(album));
    }

    private Ruling decide(CatalogAlbum album) {
        MarksInForce inForce = folderMarks.of(album);
        if (!inForce.marks().isEmpty()) {
            return Ruling.all(Reason.MARKED);
        }
        if (inForce.unreadable() || album.summary().iniUnreadable()) {
            return Ruling.all(Reason.UNREADABLE);
        }
        if (inForce.unlisted() || rechecked.fault(album) != null) {
            return Ruling.all(Reason.UNCHECKED);
        }
        MarkedFiles files = new MarkedFiles(library, album, folderMarks, today);
        return files.withholdAll() ? Ruling.all(Reason.MARKED) : ofFiles(album, files.keys(), Reason.MARKED);
    }

    /** An album is withheld whole if no track is left of it, or if one of the archives that make it up is withheld. */
    private Ruling ofFiles(CatalogAlbum album, Set<String> files, Reason reason) {
        if (files.isEmpty()) {
            return Ruling.OPEN;
        }
        Layers layers = library.catalog().layers(album);
        boolean whole = layers.audio().isEmpty()
                ? files.stream().anyMatch(key -> MediaFileName.parse(FileNames.lastName(key)) != null)
                : OfferedPart.audioLeft(layers, files).isEmpty();
        return whole ? Ruling.all(reason) : new Ruling(null, files);
    }

    private Stream<String> keysOf(CatalogAlbum album) {
        Layers layers = library.catalog().layers(album);
        return layers.keys().stream();
    }

    /** A copy for a player has the same audio under another extension. */
    private static String comparable(String key) {
        return FileNames.comparable(SideFileKind.of(key) == SideFileKind.UNKNOWN ? FileNames.stem(key) : key);
    }
}
