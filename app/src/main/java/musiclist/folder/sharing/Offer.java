package musiclist.folder.sharing;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.album.resolve.Layers;
import musiclist.base.report.Monitor;
import musiclist.base.text.Counts;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;
import musiclist.folder.sharing.TradeRule.Reason;
import musiclist.search.Library;

/** What {@code --trade} offers of some albums. Every command that takes the flag uses this class. */
public final class Offer {
    private final Rechecked rechecked;
    private final Library library;
    private final TradeRule rule;
    private final LocalDate today;

    private Offer(Rechecked rechecked, RelatedAlbums relatedAlbums, LocalDate today) {
        this.rechecked = rechecked;
        this.today = today;
        library = rechecked.library();
        rule = new TradeRule(rechecked, relatedAlbums, today);
    }

    /** Compares the albums on online disks with their folders, and then applies the trade rule to all. */
    public static Offer of(
            Library before, List<CatalogAlbum> albums, Rechecker rechecker, Clock clock, Monitor monitor) {
        RelatedAlbums relatedAlbums = new RelatedAlbums(before);
        List<CatalogAlbum> related = relatedAlbums.with(albums);
        LocalDate today = LocalDate.now(clock);
        Rechecked rechecked = rechecker.run(before, related, MarkedArtists.sinceScan(before, related, today), monitor);
        Offer offer = new Offer(
                rechecked, rechecked.changed() ? new RelatedAlbums(rechecked.library()) : relatedAlbums, today);
        for (CatalogAlbum album :
                rechecked.stillChosen(albums, now -> now.catalog().albums())) {
            monitor.stopIfCancelled();
            offer.rule.about(album);
        }
        rechecked.disks().requireAll();
        return offer;
    }

    public Rechecked rechecked() {
        return rechecked;
    }

    public boolean withholds(CatalogAlbum album) {
        return rule.about(album).reason() != null;
    }

    /** Returns whether an album is withheld only because its folder, or that of a copy, could not be checked. */
    public boolean isUnchecked(CatalogAlbum album) {
        return rule.about(album).reason() == Reason.UNCHECKED;
    }

    /** Returns whether a folder around an offered album is withheld, so that its name must not be shown. */
    public boolean withholdsFolder(Disk disk, String place) {
        return rule.withholdsFolder(disk, place);
    }

    /** Returns an album with the counts and facts of its offered files alone. */
    public CatalogAlbum shown(CatalogAlbum album) {
        return rule.about(album).files().isEmpty() ? album : part(album).album();
    }

    public OfferedPart part(CatalogAlbum album) {
        Set<String> withheld = rule.about(album).files();
        return withheld.isEmpty() ? OfferedPart.whole(library, album) : OfferedPart.without(withheld, library, album);
    }

    public OfferedSideFiles sideFiles(OfferedPart part) {
        CatalogAlbum album = part.album();
        return new OfferedSideFiles(
                library.catalog().layers(album),
                part,
                rule.withheldInside(album),
                library.online(album) ? library.folder(album) : null,
                today);
    }

    /** Tells the user how much of these albums is withheld, and why. */
    public void noteWithheld(List<CatalogAlbum> albums, Monitor monitor) {
        List<CatalogAlbum> withheld = albums.stream().filter(this::withholds).toList();
        if (!withheld.isEmpty()) {
            monitor.note("Left out " + Counts.of(withheld.size(), "album") + reasons(withheld) + ".");
        }
        withheld.stream()
                .map(CatalogAlbum::disk)
                .distinct()
                .map(library.catalog()::disk)
                .filter(disk -> withholdsFolder(disk, ""))
                .forEach(disk -> monitor.note("The disk \"" + disk.name() + "\" is withheld by a name or an ini file"
                        + " in or above " + disk.shownPath() + "."));
        List<CatalogAlbum> partial = albums.stream()
                .filter(album -> !rule.about(album).files().isEmpty())
                .toList();
        if (!partial.isEmpty()) {
            long files = partial.stream().mapToLong(this::withheldFiles).sum();
            monitor.note("Left out " + Counts.of(files, "file") + " of " + Counts.of(partial.size(), "offered album")
                    + " for NFT or HIDDEN.");
        }
    }

    private long withheldFiles(CatalogAlbum album) {
        Layers all = library.catalog().layers(album);
        Layers left = part(album).layers();
        return (long) all.audio().size()
                + all.sideFiles().size()
                - left.audio().size()
                - left.sideFiles().size();
    }

    private String reasons(List<CatalogAlbum> withheld) {
        List<Reason> found =
                withheld.stream().map(album -> rule.about(album).reason()).toList();
        if (found.stream().distinct().count() == 1) {
            return " " + requireNonNull(found.get(0)).words;
        }
        return ": "
                + Stream.of(Reason.values())
                        .filter(found::contains)
                        .map(reason -> Collections.frequency(found, reason) + " " + reason.words)
                        .collect(Collectors.joining(", "));
    }
}
