package musiclist.album.resolve;

import org.jspecify.annotations.Nullable;

/** A value with its layer and the values that it beat. */
public record Value<T>(T value, Layer layer, @Nullable Value<T> beaten) {
    static <T> Value<T> of(T value, Layer layer) {
        return new Value<>(value, layer, null);
    }

    /** Lays a value, if there is one, over whatever is there. */
    static <T> @Nullable Value<T> over(@Nullable Value<T> under, @Nullable T value, Layer layer) {
        return value == null ? under : new Value<>(value, layer, under);
    }

    public static <T> @Nullable T get(@Nullable Value<T> value) {
        return value == null ? null : value.value;
    }

    /** Returns whether a layer gave this value or one that it beat. */
    public boolean has(Layer wanted) {
        return layer == wanted || (beaten != null && beaten.has(wanted));
    }

    /** Lays a value, if there is one, over this one. */
    Value<T> then(@Nullable T next, Layer nextLayer) {
        return next == null ? this : new Value<>(next, nextLayer, this);
    }
}
