package musiclist.folder.destination;

import java.nio.file.Path;
import java.util.Map;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;
import org.jspecify.annotations.Nullable;

/**
 * An album and what is to change about its place.
 *
 * @param disk the disk that it goes to, or null if it stays in the folder that it lies in
 * @param tidy whether it gets the standard name
 * @param artist the artist to file it under, or null for the one that it has
 * @param archive what it was unpacked from, whose NFT and HIDDEN marks it keeps
 * @param renames the new key of each file that is to get one
 */
public record PlacingRequest(
        CatalogAlbum album,
        @Nullable Disk disk,
        boolean tidy,
        @Nullable String artist,
        @Nullable Path archive,
        Map<String, String> renames) {}
