package musiclist.base.report;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** Work that could not be done. Its message is written for the user, and the exit status is 1. */
public class Failure extends RuntimeException {
    public Failure(String message) {
        super(message);
    }

    public Failure(String message, Throwable cause) {
        super(message, cause);
    }

    /** Returns a failure such as "cannot write /x/album.ini: no space left on device". */
    public static Failure of(String attempt, IOException cause) {
        return new Failure("cannot " + attempt + ": " + reason(cause), cause);
    }

    /** Returns why an operation on a file failed, in plain words and without the path. */
    public static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof NotDirectoryException) {
            return "not a folder";
        }
        if (cause instanceof java.nio.file.FileAlreadyExistsException) {
            return "a file of that name is in the way";
        }
        String text = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        if (text == null || text.length() < 2) {
            return cause.getClass().getSimpleName();
        }
        return Character.isLowerCase(text.charAt(1)) ? Character.toLowerCase(text.charAt(0)) + text.substring(1) : text;
    }
}
