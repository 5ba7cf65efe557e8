package musiclist.base.files;

import java.nio.file.Path;
import musiclist.base.text.FileNames;

/** Java cannot hand a program a name that is not UTF-8, but the shell's printf can. */
public final class PrintfNames {
    private PrintfNames() {}

    /** Returns the path in octal escapes, which {@code printf %b} turns back into its bytes. */
    public static String escape(Path file) {
        StringBuilder text = new StringBuilder();
        for (byte b : FileNames.toBytes(FileNames.rawOf(file))) {
            text.append("\\0").append(Integer.toOctalString(Byte.toUnsignedInt(b)));
        }
        return text.toString();
    }
}
