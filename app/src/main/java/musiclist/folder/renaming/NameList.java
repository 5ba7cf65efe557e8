package musiclist.folder.renaming;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import musiclist.album.naming.SideFileKind;
import musiclist.album.sidefiles.checksum.ChecksumSheet;
import musiclist.album.sidefiles.names.ListedName;
import musiclist.album.sidefiles.names.ListedNames;
import musiclist.base.encoding.Reencoding;
import musiclist.base.encoding.TextDecoder;
import musiclist.base.encoding.TextFiles;
import musiclist.base.text.FileNames;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/** A checksum file, a text with checksums, a cue sheet or a playlist, as it was read from the disk. */
final class NameList {
    /** One checksum file may cover a whole disk. */
    private static final int LIMIT = 32 << 20;

    /** What a line is to say. The content is null if the file that it names is not rewritten. */
    record NewLine(String name, @Nullable Rewritten content) {}

    private final byte[] bytes;
    private final @Nullable Charset legacy;
    private final TextDecoder.Decoded decoded;
    private final List<ListedName> names;

    private NameList(String key, byte[] bytes, @Nullable Charset legacy) {
        this.bytes = bytes;
        this.legacy = legacy;
        decoded = TextDecoder.decode(bytes, legacy);
        names = ListedNames.in(key, decoded.text());
    }

    /** A text that is too large to be searched for checksums has no names. */
    static NameList read(String path, @Nullable Charset legacy) throws IOException {
        Path file = FileNames.pathOf(path);
        boolean prose = SideFileKind.isText(path) && !ChecksumSheet.isNamed(path);
        if (Files.isRegularFile(file) && Files.size(file) <= (prose ? TextFiles.LIMIT : LIMIT)) {
            return new NameList(path, Files.readAllBytes(file), legacy);
        }
        if (prose) {
            return new NameList(path, new byte[0], legacy);
        }
        throw new IOException("it is no regular file, or is larger than 32 MB");
    }

    List<ListedName> names() {
        return names;
    }

    /** Returns how this list spells a raw name that is in the list's own code page. */
    String spelling(String raw) {
        return FileNames.hasEscapes(raw) && !decoded.charset().name().startsWith("UTF")
                ? new String(FileNames.toBytes(raw), decoded.charset())
                : raw;
    }

    /** Returns null if nothing changes. The function returns null for a name that it does not know. */
    @Nullable
    Rewritten rewrite(Function<ListedName, @Nullable NewLine> newLines) {
        List<String> lines = new ArrayList<>(Texts.linesWithEnds(decoded.text()));
        Set<Integer> done = new HashSet<>();
        for (ListedName listed : names) {
            NewLine wanted = done.contains(listed.line()) ? null : newLines.apply(listed);
            if (wanted != null) {
                done.add(listed.line());
                lines.set(listed.line(), changed(lines.get(listed.line()), listed, wanted));
            }
        }
        String text = String.join("", lines);
        return text.equals(decoded.text()) ? null : new Rewritten(bytes, Reencoding.like(bytes, decoded, text, legacy));
    }

    private static String changed(String line, ListedName listed, NewLine wanted) {
        String named = wanted.name().equals(listed.name()) ? line : listed.replacedIn(line, wanted.name());
        String hash = listed.hash();
        return hash == null || wanted.content() == null
                ? named
                : named.replace(hash, wanted.content().renewed(hash));
    }

    boolean changesEncoding(Rewritten rewritten) {
        TextDecoder.Decoded now = TextDecoder.decode(rewritten.after(), legacy);
        return !now.charset().equals(decoded.charset()) && now.text().chars().anyMatch(letter -> letter >= 0x80);
    }
}
