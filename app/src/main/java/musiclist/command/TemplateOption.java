package musiclist.command;

import java.util.List;
import musiclist.folder.destination.NameTemplate;
import musiclist.shell.syntax.Completion;
import musiclist.shell.syntax.Option;

/** The {@code --name} of copy and move, which names tracks by a template. */
public final class TemplateOption {
    public static final String HELP =
            "The fields of --name are {" + String.join("}, {", NameTemplate.FIELDS) + "}. The extension is added.";

    private TemplateOption() {}

    public static Option of(String description) {
        return Option.value("name", "TEMPLATE", description)
                .completing(Completion.computed((typed, earlier) -> fields(typed)));
    }

    private static List<String> fields(String typed) {
        int brace = typed.lastIndexOf('{');
        String done = brace > typed.lastIndexOf('}') ? typed.substring(0, brace) : typed;
        return NameTemplate.FIELDS.stream()
                .map(field -> done + "{" + field + "}")
                .toList();
    }
}
