package musiclist.album.ini;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/** Reads an ini file. A bad line becomes a fault, and the other lines apply. */
public final class IniParser {
    private static final int MOST_FAULTS = 50;

    private final IniKind kind;
    private final List<Ini.Entry> entries = new ArrayList<>();
    private final List<Ini.Fault> faults = new ArrayList<>();

    private IniParser(IniKind kind) {
        this.kind = kind;
    }

    /** Reads the decoded text of a file of the given kind. */
    public static Ini parse(String text, IniKind kind) {
        IniParser parser = new IniParser(kind);
        Statements.read(text, parser::add);
        return new Ini(parser.entries, parser.faults);
    }

    private void add(Statement statement) {
        KeyName name = statement.key();
        IniKey key = statement.knownKey();
        String value = statement.value();
        if (name == null || (key == null && statement.operator() != '=')) {
            String found = Texts.quoted(statement.head() + requireNonNullElse(value, ""));
            fault(statement, true, () -> "expected key = \"value\", found " + found);
        } else if (value == null) {
            fault(statement, true, () -> "the value of " + Texts.quoted(name.name()) + " has no closing quote");
        } else if (key == null) {
            fault(statement, false, () -> name.unknown(ownKeys()));
        } else {
            add(statement, name, key, value);
        }
    }

    private void add(Statement statement, KeyName name, IniKey key, String value) {
        String fault = fault(name, key, value);
        if (fault != null) {
            fault(statement, false, () -> fault);
        } else if (!value.isBlank() || key == IniKey.ALBUM_TRACKS) {
            String sub = key.shape() == IniKey.Shape.NAMED ? name.sub() : null;
            entries.add(new Ini.Entry(key, sub, ValueForms.plain(key, value), statement.first() + 1));
        } else if (key.shape() == IniKey.Shape.NAMED && statement.operator() == '\0') {
            fault(
                    statement,
                    false,
                    () -> Texts.quoted(statement.head()) + " has no value"
                            + (key == IniKey.ALBUM_OPTION ? "; add = yes to switch it on" : ""));
        }
    }

    private @Nullable String fault(KeyName name, IniKey key, String value) {
        if (key.kind() != kind) {
            return key.dotted() + " belongs in " + key.kind().fileName();
        }
        String brackets = name.bracketFault(key);
        return brackets != null || value.isBlank() ? brackets : ValueForms.fault(key, value);
    }

    /** A file that is no ini file at all would give a warning a line, so one last fault stands for the rest. */
    private void fault(Statement statement, boolean unreadable, Supplier<String> message) {
        int line = statement.first() + 1;
        if (faults.size() < MOST_FAULTS) {
            String effect = IniMarks.isAttempt(statement, kind) ? IniMarks.WITHHOLDS : "";
            faults.add(new Ini.Fault(line, message.get() + effect, unreadable));
            return;
        }
        Ini.Fault rest = faults.size() > MOST_FAULTS ? faults.remove(MOST_FAULTS) : new Ini.Fault(line, "", false);
        faults.add(
                new Ini.Fault(rest.line(), "the faults from here on are not listed", unreadable || rest.unreadable()));
    }

    private List<IniKey> ownKeys() {
        return IniKey.all().stream().filter(key -> key.kind() == kind).toList();
    }
}
