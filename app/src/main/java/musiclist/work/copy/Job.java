package musiclist.work.copy;

import java.nio.file.Path;
import java.util.List;
import musiclist.album.resolve.AudioFile;
import org.jspecify.annotations.Nullable;

/**
 * One source file, and the files to make of it.
 *
 * @param audio null for a side file
 * @param format null where it is copied as it is
 * @param picture the cover for conversions of a source that holds none
 * @param fault why it must not be opened
 */
record Job(
        Path source,
        @Nullable AudioFile audio,
        List<Item> items,
        @Nullable Format format,
        @Nullable Path picture,
        @Nullable String fault) {
    static Job copy(Path source, @Nullable AudioFile audio, Item item, @Nullable String fault) {
        return new Job(source, audio, List.of(item), null, null, fault);
    }

    Delivery delivery(Item item, Delivery.Status status, @Nullable String detail) {
        return new Delivery(source, item.target(), status, item.bytes(), detail);
    }

    List<Delivery> all(Delivery.Status status, @Nullable String detail) {
        return items.stream().map(item -> delivery(item, status, detail)).toList();
    }
}
