package musiclist.base.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Locale;
import java.util.StringJoiner;
import musiclist.base.platform.OperatingSystem;

/**
 * File names as strings that lose nothing. A byte that is not valid UTF-8 becomes the lone surrogate U+DC00 plus that
 * byte, so such a "raw" name can be stored and leads back to its file. {@link Path#toString} cannot do that.
 * A raw path has {@code /} on every system; see {@link WindowsPaths}.
 */
public final class FileNames {
    private static final boolean WINDOWS = OperatingSystem.current() == OperatingSystem.WINDOWS;
    private static final char REPLACEMENT = '\uFFFD';
    private static final int ESCAPE = 0xDC00;
    private static final int LONGEST_EXTENSION = 5;

    private FileNames() {}

    /** Returns the raw last name of a path. */
    public static String nameOf(Path path) {
        Path last = path.getFileName();
        if (WINDOWS) {
            return last == null ? WindowsPaths.nameOfTop(path.toString()) : last.toString();
        }
        String name = last == null ? path.toString() : last.toString();
        if (name.indexOf(REPLACEMENT) < 0) {
            return name;
        }
        String whole = rawOf(path);
        return whole.substring(whole.lastIndexOf('/') + 1);
    }

    /** Returns the raw text of a path, made absolute. */
    public static String rawOf(Path path) {
        String text = (isForeign(path) ? path : path.toAbsolutePath()).toString();
        if (WINDOWS) {
            return WindowsPaths.raw(text);
        }
        if (text.indexOf(REPLACEMENT) < 0) {
            return text;
        }
        String quoted = path.toUri().getRawPath();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int end = quoted.endsWith("/") ? quoted.length() - 1 : quoted.length();
        for (int at = 0; at < end; ) {
            boolean escaped = quoted.charAt(at) == '%';
            bytes.write(escaped ? HexFormat.fromHexDigits(quoted, at + 1, at + 3) : quoted.charAt(at));
            at += escaped ? 3 : 1;
        }
        return fromBytes(bytes.toByteArray(), 0, bytes.size());
    }

    /** A path that was whole on another kind of system is not absolute here, and has no current folder either. */
    private static boolean isForeign(Path path) {
        return !path.isAbsolute()
                && (WINDOWS ? path.toString().startsWith("\\") : WindowsPaths.isWhole(path.toString()));
    }

    /** Returns whether two paths are spelled alike. On Windows, {@link Path#equals} ignores case. */
    public static boolean spelledAlike(Path one, Path other) {
        return rawOf(one).equals(rawOf(other));
    }

    /** Returns the path for a raw absolute name, which may be that of another system. */
    public static Path pathOf(String raw) {
        if (WINDOWS) {
            return Path.of(WindowsPaths.acceptable(raw));
        }
        if (!hasEscapes(raw)) {
            return Path.of(raw);
        }
        if (WindowsPaths.startsWithDrive(raw)) {
            return Path.of(display(raw));
        }
        StringBuilder uri = new StringBuilder("file://");
        for (byte b : toBytes(raw)) {
            uri.append(b == '/' ? "/" : "%" + HexFormat.of().toHexDigits(b));
        }
        return Path.of(URI.create(uri.toString()));
    }

    /** Returns the path of a raw relative name below a folder. */
    public static Path resolve(Path folder, String raw) {
        if (WINDOWS) {
            return folder.resolve(WindowsPaths.acceptable(raw));
        }
        return hasEscapes(raw) ? pathOf(rawOf(folder) + "/" + raw) : folder.resolve(raw);
    }

    /** Returns the raw path, with {@code /}, of something that lies below a folder. */
    public static String below(Path folder, Path inside) {
        StringJoiner place = new StringJoiner("/");
        Path path = folder;
        for (int at = folder.getNameCount(); at < inside.getNameCount(); at++) {
            path = path.resolve(inside.getName(at));
            place.add(nameOf(path));
        }
        return place.toString();
    }

    /** Returns a raw name as people should see it: bytes that are not UTF-8 are read as Western text. */
    public static String display(String raw) {
        if (!hasEscapes(raw)) {
            return raw;
        }
        Charset western = Charset.forName("windows-1252");
        StringBuilder shown = new StringBuilder(raw.length());
        raw.codePoints()
                .forEach(point -> shown.append(
                        isEscape(point) ? new String(new byte[] {(byte) point}, western) : Character.toString(point)));
        return shown.toString();
    }

    /** Returns a path as people should see it. */
    public static String display(Path path) {
        return displayPath(rawOf(path));
    }

    /** Returns a whole raw path as people should see it. One of Windows gets its backslashes. */
    public static String displayPath(String raw) {
        return display(WindowsPaths.written(raw));
    }

    /** Returns the extension in lower case without its dot, or an empty string. */
    public static String extension(String name) {
        int dot = name.lastIndexOf('.');
        return dot <= name.lastIndexOf('/') ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** Returns the folder of a path with {@code /}, final slash included, or an empty string. */
    public static String folderOf(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    /** Returns a raw path without its last name and the slash before that. */
    public static String parentOf(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    public static String lastName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Joins two raw paths, of which either may be empty. */
    public static String join(String folder, String below) {
        return folder.isEmpty() || below.isEmpty() || folder.endsWith("/") ? folder + below : folder + "/" + below;
    }

    /** Returns a name or path without its extension. The dot in {@code 01. Song} starts none. */
    public static String stem(String name) {
        int dot = name.lastIndexOf('.');
        boolean extension = dot > name.lastIndexOf('/') + 1
                && name.length() - dot <= LONGEST_EXTENSION + 1
                && name.indexOf(' ', dot) < 0;
        return extension ? name.substring(0, dot) : name;
    }

    /** Returns a raw name in a form that is the same whatever case and Unicode form a file system gave it. */
    public static String comparable(String raw) {
        return Normalizer.normalize(display(raw), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    /** Returns what is equal for two paths if a disk that ignores case or Unicode form cannot hold both. */
    public static String identity(String path) {
        return Normalizer.normalize(
                Normalizer.normalize(path, Normalizer.Form.NFD)
                        .toLowerCase(Locale.ROOT)
                        .toUpperCase(Locale.ROOT),
                Normalizer.Form.NFD);
    }

    /** Returns UTF-8, with each escaped byte as it was. */
    public static byte[] toBytes(String raw) {
        byte[] utf8 = raw.getBytes(UTF_8);
        // An escape comes out as a question mark, and bytes are quicker to search than text.
        if (!hasQuestionMark(utf8) || !hasEscapes(raw)) {
            return utf8;
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        raw.codePoints()
                .forEach(point -> bytes.writeBytes(
                        isEscape(point)
                                ? new byte[] {(byte) point}
                                : Character.toString(point).getBytes(UTF_8)));
        return bytes.toByteArray();
    }

    private static boolean hasQuestionMark(byte[] utf8) {
        for (byte letter : utf8) {
            if (letter == '?') {
                return true;
            }
        }
        return false;
    }

    /** Reverses {@link #toBytes}. */
    public static String fromBytes(byte[] bytes, int offset, int length) {
        String text = new String(bytes, offset, length, UTF_8);
        if (text.indexOf(REPLACEMENT) < 0) {
            return text;
        }
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes, offset, length);
        CharBuffer out = CharBuffer.allocate(length);
        while (decoder.decode(in, out, true).isError()) {
            out.put((char) (ESCAPE | Byte.toUnsignedInt(in.get())));
        }
        return out.flip().toString();
    }

    /** Returns whether a raw name holds bytes that are not UTF-8. */
    public static boolean hasEscapes(String raw) {
        for (int at = 0; at < raw.length(); at++) {
            if (isEscape(raw.charAt(at)) && (at == 0 || !Character.isHighSurrogate(raw.charAt(at - 1)))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isEscape(int point) {
        return point >= ESCAPE + 0x80 && point <= ESCAPE + 0xFF;
    }
}
