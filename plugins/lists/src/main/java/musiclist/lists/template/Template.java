package musiclist.lists.template;

import com.github.mustachejava.Mustache;
import com.github.mustachejava.MustacheException;
import com.github.mustachejava.MustacheVisitor;
import com.github.mustachejava.SpecMustacheFactory;
import com.github.mustachejava.SpecMustacheVisitor;
import com.github.mustachejava.TemplateContext;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import musiclist.api.SettingException;
import musiclist.columns.LineText;
import musiclist.lists.Escaping;
import org.jspecify.annotations.Nullable;

/** Mustache, restricted to a template's own files and to the names of the model, with errors that give file and line. */
final class Template extends SpecMustacheFactory {
    private static final Pattern COMMENT = Pattern.compile("\\{\\{!.*?}}", Pattern.DOTALL);
    private static final Pattern MISMATCH = Pattern.compile("Mismatched start/end tags: (.*) != (.*?) in ");
    private static final Pattern UNCLOSED = Pattern.compile("Failed to close '(.*)' tag");

    private final TemplateFiles files;
    private final Mustache compiled;
    private final Escaping escaping;

    Template(TemplateFiles files, @Nullable Escaping asked) {
        super(name -> new StringReader(withCountedComments(files.text(name))));
        this.files = files;
        setObjectHandler(new NameLookup());
        try {
            compiled = compile(files.mainName());
        } catch (MustacheException e) {
            throw explained(e);
        } catch (StackOverflowError e) {
            throw endless();
        }
        escaping = asked != null ? asked : files.escaping();
    }

    static SettingException error(TemplateContext place, @Nullable String problem) {
        return new SettingException(LineText.oneLine(place.file() + ", line " + place.line() + ": " + problem));
    }

    void write(Map<String, Object> model, Writer out) {
        try {
            compiled.execute(out, model);
        } catch (MustacheException e) {
            throw explained(e);
        } catch (StackOverflowError e) {
            throw endless();
        }
    }

    @Override
    public void encode(String value, Writer out) {
        try {
            out.write(escaping.apply(value));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String resolvePartialPath(String folder, String name, String extension) {
        return files.partialName(folder + "file", name);
    }

    @Override
    public MustacheVisitor createMustacheVisitor() {
        return new SpecMustacheVisitor(this) {
            @Override
            public void partial(TemplateContext place, String name, String indent) {
                load(place, name);
                super.partial(place, name, indent);
            }

            @Override
            public void extend(TemplateContext place, String name, Mustache blocks) {
                load(place, name);
                super.extend(place, name, blocks);
            }

            @Override
            public void dynamicPartial(TemplateContext place, String name, String indent) {
                throw error(place, "the list's text cannot name a partial");
            }

            @Override
            public void pragma(TemplateContext place, String pragma, String arguments) {
                throw error(place, "{{%" + pragma + "}} is not a tag that ml knows");
            }
        };
    }

    /** The parser counts no line break inside a comment, so these move into a section that is never shown. */
    private static String withCountedComments(String text) {
        if (text.contains("{{=")) {
            return text;
        }
        return COMMENT.matcher(text).replaceAll(comment -> {
            String breaks = comment.group().replaceAll("[^\n]", "");
            return breaks.isEmpty() ? "$0" : "{{^.}}" + breaks + "{{/.}}";
        });
    }

    /** Reads a partial while the line that names it is still known. */
    private void load(TemplateContext place, String name) {
        try {
            files.text(files.partialName(place.file(), name));
        } catch (SettingException e) {
            throw error(place, e.getMessage());
        }
    }

    private SettingException endless() {
        return new SettingException(files.mainName() + " includes itself without end, or nests sections too deeply");
    }

    /** Unwraps what the library wrapped (our own errors, a full disk, Ctrl-C), and rewords its own errors. */
    private RuntimeException explained(MustacheException e) {
        if (e.getCause() instanceof MustacheException inner) {
            return explained(inner);
        }
        if (e.getCause() instanceof IOException failure) {
            return new UncheckedIOException(failure);
        }
        if (e.getCause() instanceof RuntimeException other) {
            return other;
        }
        String problem = reworded(String.valueOf(e.getMessage()));
        return e.getContext() == null
                ? new SettingException(files.mainName() + ": " + problem)
                : error(e.getContext(), problem);
    }

    private static String reworded(String message) {
        Matcher mismatch = MISMATCH.matcher(message);
        if (mismatch.lookingAt()) {
            String open = mismatch.group(1).equals("null") ? "no section is" : "\"" + mismatch.group(1) + "\" is still";
            return "found {{/" + mismatch.group(2) + "}}, but " + open + " open";
        }
        Matcher unclosed = UNCLOSED.matcher(message);
        if (unclosed.lookingAt()) {
            return "this section has no {{/" + unclosed.group(1) + "}}";
        }
        if (message.startsWith("Improperly closed")) {
            return "a tag has no closing braces";
        }
        return message.replaceFirst("( in \\S+:\\d+)?( @\\[.*])?$", "");
    }
}
