package musiclist.scan.walk;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Method;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFileAttributes;
import org.jspecify.annotations.Nullable;

/**
 * The status-change time and the inode, which Java reads with a file's other attributes but shows only through a slow
 * map and a call by the whole path. The launcher opens the JDK's package for this; without that the map is used.
 */
final class UnixFields {
    private static final @Nullable Method CHANGED = getter("ctime");
    private static final @Nullable Method INODE = getter("ino");
    static final boolean OPEN = CHANGED != null && INODE != null;

    private UnixFields() {}

    static FileTime changed(PosixFileAttributes found) {
        return (FileTime) get(CHANGED, found);
    }

    static long inode(PosixFileAttributes found) {
        return (long) get(INODE, found);
    }

    private static Object get(@Nullable Method getter, PosixFileAttributes found) {
        try {
            return requireNonNull(getter).invoke(found);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the JDK's file attributes have changed", e);
        }
    }

    private static @Nullable Method getter(String name) {
        try {
            Method getter = Class.forName("sun.nio.fs.UnixFileAttributes").getDeclaredMethod(name);
            getter.setAccessible(true);
            return getter;
        } catch (ReflectiveOperationException | InaccessibleObjectException e) {
            return null;
        }
    }
}
