package musiclist.scan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import musiclist.album.resolve.AudioFile;
import musiclist.album.resolve.Layers;
import musiclist.album.resolve.Location;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Snapshot;
import musiclist.scan.layout.FoundAlbum;
import musiclist.scan.layout.RootAlbums;
import org.jspecify.annotations.Nullable;

/**
 * Finds the albums whose files have stayed where they were, but now belong to other albums. That happens when the
 * layout is stated anew, or when a newer ml takes "Show/CD1" and "Show/CD2" for one album.
 */
final class Regrouping {
    private final Map<String, List<CatalogAlbum>> partsByPlace = new HashMap<>();
    private final Set<Long> regrouped = new HashSet<>();

    /** Takes the albums that are no longer at their place, or have other files there. */
    Regrouping(List<CatalogAlbum> albums, RootAlbums walk, Snapshot catalog) {
        Map<String, FoundAlbum> byPlace = new HashMap<>();
        if (!albums.isEmpty()) {
            walk.albums().forEach(found -> byPlace.put(found.place(), found));
        }
        for (CatalogAlbum album : albums) {
            if (album.location().kind() != Location.Kind.FILE && walk.hasFolder(album.place())) {
                follow(album, catalog.layers(album), byPlace);
            }
        }
    }

    private void follow(CatalogAlbum album, Layers layers, Map<String, FoundAlbum> byPlace) {
        if (layers.audio().isEmpty() && layers.ini() == null) {
            regrouped.add(album.id()); // An empty folder that is still there has lost nothing.
        }
        for (AudioFile file : layers.audio()) {
            FoundAlbum holder = holderOf(FileNames.join(album.place(), file.key()), byPlace);
            if (holder != null && !holder.place().equals(album.place())) {
                regrouped.add(album.id());
                List<CatalogAlbum> parts = partsByPlace.computeIfAbsent(holder.place(), first -> new ArrayList<>());
                if (!parts.contains(album)) {
                    parts.add(album);
                }
            }
        }
    }

    private static @Nullable FoundAlbum holderOf(String file, Map<String, FoundAlbum> byPlace) {
        for (String place = file; !place.isEmpty(); ) {
            place = FileNames.parentOf(place);
            FoundAlbum album = byPlace.get(place);
            String key = file.substring(place.isEmpty() ? 0 : place.length() + 1);
            if (album != null
                    && album.audio().stream().anyMatch(audio -> audio.key().equals(key))) {
                return album;
            }
        }
        return null;
    }

    boolean covers(CatalogAlbum album) {
        return regrouped.contains(album.id());
    }

    /** Returns the albums at other places from which this one has files. */
    List<CatalogAlbum> partsOf(FoundAlbum found) {
        return partsByPlace.getOrDefault(found.place(), List.of());
    }
}
