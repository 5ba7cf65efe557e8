package musiclist.tagging.block;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import musiclist.api.Tag;

/** The items of one tag block in their order. Names are blind to case. */
public record Block(Dialect dialect, List<Item> items) {
    public Block {
        items = List.copyOf(items);
    }

    /** Returns all text, in the order of the file. */
    public List<Tag> tags() {
        if (dialect.keepsValuesApart()) {
            return dialect.valuesOf(items);
        }
        Map<String, List<Item>> byName = new LinkedHashMap<>();
        items.forEach(item -> byName.computeIfAbsent(item.name().toUpperCase(Locale.ROOT), name -> new ArrayList<>())
                .add(item));
        return byName.values().stream()
                .flatMap(named -> dialect.valuesOf(named).stream())
                .toList();
    }

    public List<Tag> values(String name) {
        return dialect.valuesOf(named(name));
    }

    public List<Picture> pictures() {
        return items.stream().map(Item::picture).filter(Objects::nonNull).toList();
    }

    /** Returns the front covers. Many programs give theirs no role, so failing those the first such picture is one. */
    public List<Picture> covers() {
        List<Picture> fronts = withRole(Picture.FRONT);
        return fronts.isEmpty() ? withRole(Picture.OTHER).stream().limit(1).toList() : fronts;
    }

    public Bytes raw() {
        return Bytes.join(items.stream().map(Item::raw).toList());
    }

    /** Gives a name these values, or removes it if there are none. */
    public Block with(String name, List<Tag> wanted) {
        List<Tag> values = dialect.storable(name, wanted);
        if (texts(values(name)).equals(texts(values))) {
            return this;
        }
        List<Item> old = named(name);
        List<Item> fresh = values.isEmpty() ? List.of() : dialect.encode(name, values, old);
        Block next = replace(old, fresh, old.isEmpty() ? items.size() : items.indexOf(old.get(0)));
        if (!texts(next.values(name)).equals(texts(values))) {
            throw new Refusal("its format cannot hold that value of " + name);
        }
        return next;
    }

    /** Replaces the front cover. A new one goes before the other pictures, because players show the first. */
    public Block withCover(Picture cover) {
        List<Picture> fronts = withRole(Picture.FRONT);
        if (fronts.size() == 1 && fronts.get(0).image().equals(cover.image())) {
            return this;
        }
        Item fresh = dialect.encode(cover, without(fronts).pictures());
        if (fresh == null) {
            return this;
        }
        if (fresh.picture() == null || !fresh.picture().image().equals(cover.image())) {
            throw new Refusal("its format cannot hold that image");
        }
        List<Item> first = holding(fronts.isEmpty() ? pictures() : fronts);
        return replace(holding(fronts), List.of(fresh), first.isEmpty() ? items.size() : items.indexOf(first.get(0)));
    }

    public Block without(List<Picture> pictures) {
        return replace(holding(pictures), List.of(), 0);
    }

    private List<Picture> withRole(int role) {
        return pictures().stream().filter(picture -> picture.role() == role).toList();
    }

    private List<Item> holding(List<Picture> pictures) {
        return items.stream()
                .filter(item -> item.picture() != null && pictures.contains(item.picture()))
                .toList();
    }

    private List<Item> named(String name) {
        return items.stream().filter(item -> item.name().equalsIgnoreCase(name)).toList();
    }

    private Block replace(List<Item> old, List<Item> fresh, int at) {
        List<Item> next = new ArrayList<>(items);
        next.removeAll(old);
        next.addAll(at, fresh);
        return new Block(dialect, next);
    }

    private static List<String> texts(List<Tag> values) {
        return values.stream().map(Tag::value).toList();
    }
}
