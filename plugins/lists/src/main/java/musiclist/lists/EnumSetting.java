package musiclist.lists;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import musiclist.api.ExportRequest;
import musiclist.api.Setting;
import musiclist.api.SettingException;
import musiclist.columns.LineText;

/** A setting whose value is one of an enum's constants. */
public record EnumSetting<E extends Enum<E>>(String name, String valueName, String description, Class<E> type) {
    public Setting setting() {
        return new Setting(name, valueName, description, words());
    }

    public Optional<E> given(ExportRequest request) {
        return Optional.ofNullable(request.settings().get(name)).map(typed -> {
            int index = words().indexOf(typed.toLowerCase(Locale.ROOT));
            if (index < 0) {
                throw new SettingException("--" + name + " takes one of " + String.join(", ", words()) + ", not \""
                        + LineText.oneLine(typed) + "\"");
            }
            return type.getEnumConstants()[index];
        });
    }

    private List<String> words() {
        return Stream.of(type.getEnumConstants())
                .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                .toList();
    }
}
