package musiclist.lists.template;

import com.github.mustachejava.Binding;
import com.github.mustachejava.Code;
import com.github.mustachejava.TemplateContext;
import com.github.mustachejava.codes.ValueCode;
import com.github.mustachejava.reflect.AbstractObjectHandler;
import com.github.mustachejava.util.Wrapper;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks a template's names up in the maps of the model. It uses no reflection, so no name reaches a Java object. */
final class NameLookup extends AbstractObjectHandler {
    @Override
    public Binding createBinding(String name, TemplateContext place, Code code) {
        boolean printed = code instanceof ValueCode;
        return scopes -> {
            Object value = lookUp(name, scopes);
            if (value == null) {
                throw Template.error(place, "there is no \"" + name + "\" here. The names are " + known(scopes) + ".");
            }
            if (printed && !isPrintable(value)) {
                throw Template.error(
                        place, "\"" + name + "\" has parts; put them between {{#" + name + "}} and {{/" + name + "}}");
            }
            return value;
        };
    }

    @Override
    public Wrapper find(String name, List<Object> scopes) {
        return current -> lookUp(name, current);
    }

    /** Only {@code {{.}}} gets here with something that has parts. */
    @Override
    public String stringify(Object value) {
        return isPrintable(value) ? value.toString() : "";
    }

    private static boolean isPrintable(Object value) {
        return value instanceof String || value instanceof Boolean;
    }

    private static @Nullable Object lookUp(String name, List<Object> scopes) {
        String[] path = name.split("\\.", -1);
        Object value = null;
        for (int at = scopes.size() - 1; at >= 0 && value == null; at--) {
            value = scopes.get(at) instanceof Map<?, ?> scope ? scope.get(path[0]) : null;
        }
        for (int step = 1; step < path.length; step++) {
            if (value instanceof TemplateModel.OptionsOf options) {
                value = options.get(path[step]);
            } else {
                value = value instanceof Map<?, ?> parts ? parts.get(path[step]) : null;
            }
        }
        return value;
    }

    private static String known(List<Object> scopes) {
        return scopes.stream()
                .flatMap(scope -> scope instanceof Map<?, ?> names ? names.keySet().stream() : Stream.empty())
                .map(String::valueOf)
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
    }
}
