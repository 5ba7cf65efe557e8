package musiclist.api;

import java.util.Optional;

/** What ml provides to a {@link ReleaseSource} for one command. */
public interface LookupContext {
    /** Returns ml's name and version as a User-Agent begins: {@code ml/1.1.0}. */
    String product();

    /** Returns a variable of the user's environment without outer spaces, unless it is missing or blank. */
    Optional<String> variable(String name);

    /** Tells the user something other than a result, such as why there is a wait. */
    void note(String text);
}
