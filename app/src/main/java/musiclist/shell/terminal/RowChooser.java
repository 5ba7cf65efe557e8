package musiclist.shell.terminal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import musiclist.base.report.Cancelled;
import musiclist.shell.output.SafeText;
import musiclist.shell.output.Table;
import org.jline.keymap.BindingReader;
import org.jline.keymap.KeyMap;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStyle;
import org.jline.utils.InfoCmp;
import org.jline.utils.NonBlockingReader;
import org.jspecify.annotations.Nullable;
import org.springframework.shell.jline.tui.component.MultiItemSelector;
import org.springframework.shell.jline.tui.component.context.ComponentContext;
import org.springframework.shell.jline.tui.component.support.SelectorItem;

/**
 * Spring Shell's multi-select list over the rows of a table. It adds keys to cancel and to page, and draws the list
 * itself, because the stock drawing needs a template library and does not fit lines to the screen.
 */
final class RowChooser extends MultiItemSelector<Integer, SelectorItem<Integer>> {
    /** The header, the line of keys, and the command's own line above them. */
    static final int OTHER_LINES = 3;

    private static final String KEYS = "Space tick, Enter keep, Esc cancel";
    private static final String MARGIN = "      ";
    private static final int ESCAPE_MILLIS = 100;
    private static final int RESIZE_MILLIS = 200;

    private static final String CANCEL = "CANCEL";
    private static final String PAGE_UP = "PAGE_UP";
    private static final String PAGE_DOWN = "PAGE_DOWN";
    private static final String OTHER_SEQUENCE = "OTHER_SEQUENCE";
    private static final String REDRAW = "REDRAW";

    private final String header;

    /** What is shown for each row. The filter searches the whole row, which is the key. */
    private final Map<String, String> shown;

    private final int page;
    private final Size size;
    private @Nullable Position toRestore;
    private @Nullable Position atResize;

    /** What the user has done so far. */
    private record Position(Set<Integer> ticked, String filter, int cursor) {}

    private RowChooser(
            Terminal terminal,
            Size size,
            String header,
            Map<String, String> shown,
            List<SelectorItem<Integer>> rows,
            Position start) {
        super(terminal, rows, "", (unusedFirst, unusedSecond) -> 0);
        this.header = header;
        this.shown = shown;
        this.size = size;
        this.page = Math.max(1, size.getRows() - OTHER_LINES);
        this.toRestore = start;
        setMaxItems(page);
        setRenderer(this::draw);
        setPrintResults(false);
    }

    static List<Integer> choose(Terminal terminal, Table table) {
        return choose(terminal, table, new Position(Set.of(), "", 0));
    }

    /** Spring Shell keeps the size that it started with, so a window of another size gets a new list. */
    private static List<Integer> choose(Terminal terminal, Table table, Position start) {
        Size size = terminal.getSize();
        List<String> lines = table.lines(size.getColumns() - MARGIN.length() - 1);
        List<String> whole = table.lines(Integer.MAX_VALUE);
        Map<String, String> shown = new HashMap<>();
        IntStream.range(1, lines.size()).forEach(line -> shown.put(whole.get(line), lines.get(line)));
        List<SelectorItem<Integer>> rows = IntStream.range(0, lines.size() - 1)
                .mapToObj(row -> SelectorItem.of(
                        whole.get(row + 1), row, true, start.ticked().contains(row)))
                .toList();
        RowChooser chooser = new RowChooser(terminal, size, lines.get(0), shown, rows, start);
        var result = chooser.run(ComponentContext.empty());
        if (chooser.atResize != null) {
            terminal.puts(InfoCmp.Capability.clear_screen);
            return choose(terminal, table, chooser.atResize);
        }
        return requireNonNull(result.getResultItems()).stream()
                .map(SelectorItem::getItem)
                .toList();
    }

    @Override
    protected void bindKeyMap(KeyMap<String> keys) {
        super.bindKeyMap(keys);
        keys.setUnicode(OPERATION_CHAR);
        keys.setAmbiguousTimeout(ESCAPE_MILLIS);
        keys.bind(CANCEL, KeyMap.esc(), KeyMap.ctrl('C'), KeyMap.ctrl('D'));
        keys.bind(OPERATION_EXIT, "\n");
        keys.bind(OPERATION_UP, "\033[A", "\033OA");
        keys.bind(OPERATION_DOWN, "\033[B", "\033OB");
        keys.bind(PAGE_UP, "\033[5~");
        keys.bind(PAGE_DOWN, "\033[6~");
        // Without these, any other arrow or function key would count as Esc.
        keys.bind(OTHER_SEQUENCE, "\033[", "\033O");
    }

    @Override
    protected boolean read(
            BindingReader reader, KeyMap<String> keys, MultiItemSelectorContext<Integer, SelectorItem<Integer>> list) {
        if (toRestore != null) {
            restore(toRestore, list);
            toRestore = null;
            return false;
        }
        if (!awaitKey(reader)) {
            atResize = position(list);
            return true;
        }
        return readKey(reader, keys, list);
    }

    /** Returns false if the window changes its size first. */
    private boolean awaitKey(BindingReader reader) {
        boolean waiting = true;
        while (size.equals(getTerminal().getSize())) {
            if (!waiting) {
                return true;
            }
            waiting = reader.peekCharacter(RESIZE_MILLIS) == NonBlockingReader.READ_EXPIRED;
        }
        return false;
    }

    private static Position position(MultiItemSelectorContext<Integer, SelectorItem<Integer>> list) {
        var rows = requireNonNull(list.getItemStates());
        Set<Integer> ticked = IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).isSelected())
                .boxed()
                .collect(Collectors.toSet());
        return new Position(ticked, requireNonNullElse(list.getInput(), ""), cursor(list));
    }

    private void restore(Position position, MultiItemSelectorContext<Integer, SelectorItem<Integer>> list) {
        if (!position.filter().isEmpty()) {
            perform(OPERATION_CHAR, position.filter(), list);
            perform(REDRAW, "", list);
        }
        repeat(Math.min(position.cursor(), matching(list) - 1), OPERATION_DOWN, list);
    }

    private boolean readKey(
            BindingReader reader, KeyMap<String> keys, MultiItemSelectorContext<Integer, SelectorItem<Integer>> list) {
        String operation = requireNonNullElse(reader.readBinding(keys), CANCEL);
        boolean empty = requireNonNull(list.getItemStateView()).isEmpty();
        switch (operation) {
            case CANCEL -> throw new Cancelled();
            case OTHER_SEQUENCE -> skipSequence(reader);
            case OPERATION_UP -> repeat(empty ? 0 : 1, OPERATION_UP, list);
            case PAGE_UP -> repeat(Math.min(page, cursor(list)), OPERATION_UP, list);
            case PAGE_DOWN -> repeat(Math.min(page, matching(list) - 1 - cursor(list)), OPERATION_DOWN, list);
            case OPERATION_EXIT -> {
                // With nothing ticked, Enter takes the row at the cursor.
                repeat(ticked(list) == 0 ? 1 : 0, OPERATION_SELECT, list);
                return ticked(list) > 0 && perform(OPERATION_EXIT, "", list);
            }
            default -> {
                perform(operation, reader.getLastBinding(), list);
                // After a change of the filter, Spring Shell scrolls back to the top only at the next key.
                perform(REDRAW, "", list);
            }
        }
        return false;
    }

    /** Reads up to the final character of an escape sequence. */
    private static void skipSequence(BindingReader reader) {
        int next = reader.peekCharacter(ESCAPE_MILLIS) < 0 ? -1 : reader.readCharacter();
        if (next >= ' ' && next < '@') {
            skipSequence(reader);
        }
    }

    private void repeat(int times, String operation, MultiItemSelectorContext<Integer, SelectorItem<Integer>> list) {
        for (int done = 0; done < times; done++) {
            perform(operation, "", list);
        }
    }

    /** Hands Spring Shell an operation as if it had read the key itself, and returns whether the list is finished. */
    private boolean perform(
            String operation, String key, MultiItemSelectorContext<Integer, SelectorItem<Integer>> list) {
        BindingReader alreadyRead = new BindingReader(getTerminal().reader()) {
            @Override
            public <T> T readBinding(KeyMap<T> only) {
                return only.getNomatch();
            }

            @Override
            public String getLastBinding() {
                return SafeText.line(key);
            }
        };
        KeyMap<String> only = new KeyMap<>();
        only.setNomatch(operation);
        return super.read(alreadyRead, only, list);
    }

    private List<AttributedString> draw(MultiItemSelectorContext<Integer, SelectorItem<Integer>> list) {
        List<AttributedString> lines = new ArrayList<>();
        lines.add(fitted(MARGIN + header, AttributedStyle.BOLD));
        for (var row : requireNonNull(list.getItemStateView())) {
            boolean current = row.getIndex() == cursor(list);
            String marks = (current ? "> " : "  ") + (row.isSelected() ? "[x] " : "[ ] ");
            lines.add(
                    fitted(marks + shown.get(row.getName()), current ? AttributedStyle.BOLD : AttributedStyle.DEFAULT));
        }
        String filter = requireNonNullElse(list.getInput(), "");
        String status = "-- " + ticked(list) + " of " + getItems().size() + ": " + KEYS + ", "
                + (filter.isEmpty() ? "type to filter" : "filter: " + filter) + " --";
        lines.add(fitted(status, AttributedStyle.INVERSE));
        return lines;
    }

    private AttributedString fitted(String line, AttributedStyle style) {
        return new AttributedString(line, style).columnSubSequence(0, size.getColumns() - 1);
    }

    private static int cursor(MultiItemSelectorContext<Integer, SelectorItem<Integer>> list) {
        return requireNonNullElse(list.getCursorRow(), 0);
    }

    private static long ticked(MultiItemSelectorContext<Integer, SelectorItem<Integer>> list) {
        return requireNonNull(list.getItemStates()).stream()
                .filter(ItemState::isSelected)
                .count();
    }

    private int matching(MultiItemSelectorContext<Integer, SelectorItem<Integer>> list) {
        String filter = requireNonNullElse(list.getInput(), "");
        return (int) getItems().stream().filter(row -> row.matches(filter)).count();
    }
}
