package musiclist.album.ini;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Objects;
import musiclist.base.report.UsageError;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/** One checked change to an ini file, as typed after {@code set} or {@code unset}. */
public final class IniChange {
    private final IniKey key;
    private final @Nullable String sub;
    private final @Nullable String value;

    private IniChange(IniKey key, KeyName name, @Nullable String value) {
        this.key = key;
        this.sub = key.shape() == IniKey.Shape.NAMED ? name.sub() : null;
        this.value = value;
    }

    /** Reads {@code KEY=VALUE}, where {@code KEY[]=} appends to a list. A mistake is a {@link UsageError}. */
    public static IniChange set(String assignment) {
        int equals = assignment.indexOf('=');
        KeyName name = nameOf(equals < 0 ? assignment : assignment.substring(0, equals));
        IniKey key = keyOf(name);
        String value = equals < 0 ? "" : assignment.substring(equals + 1);
        if (key.shape() == IniKey.Shape.LIST && !"".equals(name.sub())) {
            throw new UsageError(key.dotted() + " is a list: add to it with " + key.spelling() + "=VALUE");
        }
        if (value.isBlank() && (equals < 0 || key.shape() != IniKey.Shape.SINGLE)) {
            String written = key.written(name.sub());
            throw new UsageError(written + " needs a value, as in " + written
                    + (key == IniKey.ALBUM_OPTION ? "=yes" : "=VALUE") + "; unset removes it");
        }
        if (!isOneLine(value)) {
            throw new UsageError("the value of " + key.dotted() + " must be text on one line, without line breaks");
        }
        refuse(value.isBlank() ? null : ValueForms.fault(key, value));
        return new IniChange(key, name, ValueForms.plain(key, value));
    }

    /** Reads {@code KEY}, where a list's key stands for the whole list. A mistake is a {@link UsageError}. */
    public static IniChange unset(String typed) {
        if (typed.contains("=")) {
            throw new UsageError("unset takes a key without a value, not " + Texts.quoted(typed));
        }
        KeyName name = nameOf(typed);
        IniKey key = keyOf(name);
        if (key.shape() == IniKey.Shape.LIST
                && !requireNonNullElse(name.sub(), "").isEmpty()) {
            throw new UsageError("unset removes the whole of " + key.spelling() + "; use edit to remove one entry");
        }
        return new IniChange(key, name, null);
    }

    /** Returns the key that changes. */
    public IniKey key() {
        return key;
    }

    /** Returns the name of the option that this change removes, or null if it does something else. */
    public @Nullable String removedOption() {
        return value == null ? sub : null;
    }

    /** Returns the change as it would be typed. */
    @Override
    public String toString() {
        return value == null ? written() : written() + "=" + value;
    }

    /** Returns null for a removal. */
    @Nullable
    String value() {
        return value;
    }

    String written() {
        return key.written(sub);
    }

    boolean concerns(Statement statement) {
        KeyName name = statement.key();
        return name != null
                && statement.knownKey() == key
                && (key.shape() == IniKey.Shape.LIST || Objects.equals(sub, name.sub()));
    }

    private static KeyName nameOf(String typed) {
        KeyName name = KeyName.parse(typed);
        String sub = name == null ? "" : requireNonNullElse(name.sub(), "");
        if (name == null || !isOneLine(sub) || sub.contains("\"") || sub.contains("'")) {
            throw new UsageError(
                    Texts.quoted(typed) + " is not a key; keys look like album.title or album.option[NFT]");
        }
        return name;
    }

    private static IniKey keyOf(KeyName name) {
        IniKey key = name.key("");
        if (key == null) {
            String complaint = name.unknown(IniKey.all());
            List<String> all =
                    IniKey.all().stream().map(known -> known.written(null)).toList();
            throw new UsageError(
                    complaint.endsWith("?")
                            ? complaint
                            : complaint + ". An option is written as album.option[NFT]. The keys are "
                                    + String.join(", ", all) + ".");
        }
        refuse(name.bracketFault(key));
        return key;
    }

    private static boolean isOneLine(String text) {
        return text.chars().noneMatch(c -> c == '\n' || c == '\r' || c == 0)
                && UTF_8.newEncoder().canEncode(text);
    }

    private static void refuse(@Nullable String fault) {
        if (fault != null) {
            throw new UsageError(fault);
        }
    }
}
