package musiclist.work.trade.theirs.lines;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the part of a list that stands below a heading such as "Want list", up to one such as "Haves". */
public final class WishLines {
    private static final Pattern WISHES = Pattern.compile(
            "(?i)(?:my |most |shows )?(?:(?:want(?:s|ed)?|wish) ?(?:list|shows)?|(?:I am |I'm )?looking for|in search of|I (?:want|need)|suche)[:!]*+");
    private static final Pattern OFFERS = Pattern.compile(
            "(?i)(?:my |shows )?(?:(?:I )?haves?(?: list)?|(?:trade ?)?list|shows|bootlegs|collection|for trade|I (?:can )?offer|biete)[:!]*+");

    private WishLines() {}

    static boolean isHeading(String text) {
        return WISHES.matcher(text).matches() || OFFERS.matcher(text).matches();
    }

    /** Returns whether what follows these lines is wanted. */
    public static boolean goOnAfter(List<ListLine> lines) {
        return !lines.isEmpty() && in(lines).contains(lines.get(lines.size() - 1));
    }

    static Set<ListLine> in(List<ListLine> lines) {
        Set<ListLine> wishes = new HashSet<>();
        boolean inside = false;
        for (ListLine line : lines) {
            String text = line.content();
            inside = WISHES.matcher(text).matches()
                    || (inside && !OFFERS.matcher(text).matches());
            if (inside) {
                wishes.add(line);
            }
        }
        return wishes;
    }
}
