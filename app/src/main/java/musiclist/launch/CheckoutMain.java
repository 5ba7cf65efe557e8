package musiclist.launch;

import java.io.IOException;
import java.nio.file.Path;
import musiclist.Main;

/**
 * What {@code ml.cmd} starts in a checkout. cmd.exe cannot tell which of two files is newer, since it knows their times
 * only as text in the user's format. So Java looks at the sources, and asks for a build by its exit status.
 */
final class CheckoutMain {
    /** No command ends with this status. */
    private static final int BUILD_NEEDED = 75;

    private CheckoutMain() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (new Checkout(Path.of(System.getProperty("ml.checkout"))).changedSinceBuild()) {
            System.exit(BUILD_NEEDED);
        }
        Main.main(arguments);
    }
}
