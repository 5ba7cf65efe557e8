package musiclist.lists.template;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import musiclist.api.Album;
import musiclist.api.Artist;
import org.jspecify.annotations.Nullable;

/** Groups consecutive albums by artist, holding only one artist's in memory. */
final class ArtistGroups implements Iterator<List<Album>> {
    private final Iterator<Album> albums;
    private @Nullable Album ahead;

    ArtistGroups(Iterator<Album> albums) {
        this.albums = albums;
        this.ahead = albums.hasNext() ? albums.next() : null;
    }

    @Override
    public boolean hasNext() {
        return ahead != null;
    }

    @Override
    public List<Album> next() {
        if (ahead == null) {
            throw new NoSuchElementException();
        }
        Artist owner = ahead.owner();
        List<Album> run = new ArrayList<>();
        while (ahead != null && ahead.owner().equals(owner)) {
            run.add(ahead);
            ahead = albums.hasNext() ? albums.next() : null;
        }
        return run;
    }
}
