package musiclist.album.resolve;

import org.jspecify.annotations.Nullable;

/** A value with its layer and the values of weaker layers that it overrides. */
public record LayeredValue<T>(
        T value, Layer layer, @Nullable LayeredValue<T> overridden) {
    static <T> LayeredValue<T> of(T value, Layer layer) {
        return new LayeredValue<>(value, layer, null);
    }

    /** Returns the value with {@code under} as the one it overrides, or {@code under} if the value is null. */
    static <T> @Nullable LayeredValue<T> over(@Nullable LayeredValue<T> under, @Nullable T value, Layer layer) {
        return value == null ? under : new LayeredValue<>(value, layer, under);
    }

    public static <T> @Nullable T get(@Nullable LayeredValue<T> value) {
        return value == null ? null : value.value;
    }

    /** Returns whether a layer gave this value or one that it overrides. */
    public boolean has(Layer wanted) {
        return layer == wanted || (overridden != null && overridden.has(wanted));
    }

    /** Returns the next value as overriding this one, or this one if the next is null. */
    LayeredValue<T> then(@Nullable T next, Layer nextLayer) {
        return next == null ? this : new LayeredValue<>(next, nextLayer, this);
    }
}
