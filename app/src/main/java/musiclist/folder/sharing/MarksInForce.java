package musiclist.folder.sharing;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import musiclist.album.ini.IniMarks;
import musiclist.album.naming.TradeMark;
import musiclist.base.text.FileNames;

/**
 * The combined marks of the names and ini files from the top of the file system down to one folder or file.
 *
 * @param marks the options that are in force: NFT, HIDDEN or both
 * @param unreadable whether an ini file on the way might have marked it. Nothing further down lifts this.
 * @param unlisted whether a folder on the way is gone or cannot be listed, although its disk is online
 */
record MarksInForce(Set<String> marks, boolean unreadable, boolean unlisted) {
    static final MarksInForce OPEN = new MarksInForce(Set.of(), false, false);

    boolean withholds() {
        return !marks.isEmpty() || unreadable || unlisted;
    }

    MarksInForce withName(String rawName, LocalDate today) {
        return with(TradeMark.in(FileNames.display(rawName)), true, today);
    }

    /** Takes whether a correct line such as {@code album.option[NFT] = no} lifts the marks so far. */
    MarksInForce withInis(List<IniMarks> inis, boolean lifts, LocalDate today) {
        if (inis.isEmpty()) {
            return this;
        }
        MarksInForce inForce = with(all(inis, IniMarks::mentioned), false, today)
                .with(all(inis, IniMarks::stated), lifts, today)
                .with(all(inis, IniMarks::attempted), false, today);
        return new MarksInForce(inForce.marks, unreadable || inis.stream().anyMatch(IniMarks::unreadable), unlisted);
    }

    MarksInForce asUnlisted() {
        return new MarksInForce(marks, unreadable, true);
    }

    /** Where the marks of one name or file disagree, the one that withholds wins. */
    private MarksInForce with(List<TradeMark> found, boolean lifts, LocalDate today) {
        if (found.isEmpty()) {
            return this;
        }
        Set<String> next = new HashSet<>(marks);
        if (lifts) {
            found.forEach(mark -> next.remove(mark.option()));
        }
        found.stream().filter(mark -> mark.withholdsOn(today)).forEach(mark -> next.add(mark.option()));
        return new MarksInForce(next, unreadable, unlisted);
    }

    private static List<TradeMark> all(List<IniMarks> inis, Function<IniMarks, List<TradeMark>> part) {
        return inis.stream().flatMap(ini -> part.apply(ini).stream()).toList();
    }
}
