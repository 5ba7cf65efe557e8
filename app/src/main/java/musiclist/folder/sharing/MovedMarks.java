package musiclist.folder.sharing;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import musiclist.album.naming.TradeMark;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;
import musiclist.search.Library;
import org.jspecify.annotations.Nullable;

/** Finds the NFT and HIDDEN marks that an album would lose in a new place or under a new name. */
public final class MovedMarks {
    private final Library source;
    private final RelatedAlbums related;
    private final LocalDate today;
    private final FolderMarks there;
    private final Map<LocalDate, FolderMarks> hereByDay = new HashMap<>();

    /** Takes the library that the albums are in and the one that they go to, which may be the same. */
    public MovedMarks(Library source, Library target, LocalDate today) {
        this.source = source;
        this.today = today;
        related = new RelatedAlbums(source);
        there = new FolderMarks(target, new RelatedAlbums(target), today);
    }

    /**
     * Returns the options that the album's ini file needs so that it stays withheld, with their values.
     *
     * @param path its new folder, or the new path of the archive or video that it is
     * @param archive what it was unpacked from, whose name and folders count too
     * @param withCopies whether its copies on other disks will no longer be recognised, so that their marks count too
     */
    public Map<String, String> lost(
            CatalogAlbum album, Disk disk, Path path, @Nullable Path archive, boolean withCopies) {
        MarksInForce after = after(album, disk, path);
        Map<String, String> lost = new TreeMap<>();
        for (String option : before(album, archive, withCopies, today)) {
            if (!after.marks().contains(option) && !after.unreadable()) {
                LocalDate last = lastDay(FileNames.display(source.path(album)) + "/"
                        + (archive == null ? "" : FileNames.display(archive)));
                boolean ends = last != null
                        && !before(album, archive, withCopies, last.plusDays(1)).contains(option);
                lost.put(option, ends ? String.valueOf(last) : "yes");
            }
        }
        return lost;
    }

    /** Returns whether the folders around its new place withhold an album that was for trade. */
    public boolean becomesWithheld(CatalogAlbum album, Disk disk, Path path) {
        return !after(album, disk, path).marks().isEmpty()
                && before(album, null, false, today).isEmpty()
                && !album.summary().iniUnreadable();
    }

    private MarksInForce after(CatalogAlbum album, Disk disk, Path path) {
        return there.passedOnBy(disk, requireNonNull(path.getParent()))
                .withName(FileNames.nameOf(path), today)
                .withInis(FolderInis.stored(album, source.catalog()), true, today);
    }

    /** An ini file that cannot be read withholds what lies below it, and so counts as NFT. */
    private Set<String> before(CatalogAlbum album, @Nullable Path archive, boolean withCopies, LocalDate day) {
        FolderMarks here = hereByDay.computeIfAbsent(day, first -> new FolderMarks(source, related, day));
        List<MarksInForce> all = new ArrayList<>(List.of(here.of(album)));
        if (archive != null) {
            all.add(here.passedOnBy(source.disk(album), archive));
        }
        if (withCopies) {
            related.copies(album).forEach(copy -> all.add(here.of(copy)));
        }
        Set<String> marks = new HashSet<>();
        for (MarksInForce inForce : all) {
            marks.addAll(inForce.marks());
            if (inForce.unreadable() && !album.summary().iniUnreadable()) {
                marks.add(TradeMark.NFT);
            }
        }
        return marks;
    }

    /** Returns the latest day that a mark in a path names, or null. */
    private static @Nullable LocalDate lastDay(String path) {
        LocalDate last = null;
        for (TradeMark mark : TradeMark.in(path)) {
            if (!mark.isSwitchedOff() && !mark.withholdsOn(LocalDate.MAX)) {
                LocalDate day = LocalDate.parse(mark.value());
                last = last == null || day.isAfter(last) ? day : last;
            }
        }
        return last;
    }
}
