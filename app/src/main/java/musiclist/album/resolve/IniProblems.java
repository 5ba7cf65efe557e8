package musiclist.album.resolve;

import java.util.ArrayList;
import java.util.List;
import musiclist.album.ini.Ini;
import musiclist.base.report.Problem;

/** The bad lines of an ini file, as problems to report. */
public final class IniProblems {
    private IniProblems() {}

    public static List<Problem> of(String path, Ini ini) {
        List<Problem> problems = new ArrayList<>();
        for (Ini.Fault fault : ini.faults()) {
            problems.add(new Problem(path, fault.line(), fault.message(), "correct the line, or put ; before it"));
        }
        return problems;
    }
}
