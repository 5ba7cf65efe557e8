package musiclist.shell;

import java.io.IOException;
import musiclist.base.report.Failure;
import musiclist.base.report.UsageError;
import musiclist.shell.syntax.Syntax;

/** One thing that ml can be told to do. It reports trouble by throwing {@link Failure} or {@link UsageError}. */
public interface Command {
    String name();

    /** Called only when this command is run, explained or completed, so the others cost nothing at start-up. */
    Syntax syntax();

    void run(Call call) throws IOException;
}
