package musiclist.verify;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import musiclist.naming.SideFileKind;
import musiclist.report.Failure;
import musiclist.sheets.ChecksumKind;
import musiclist.sheets.ChecksumNames;
import musiclist.sheets.ChecksumSheet;
import musiclist.text.FileNames;
import musiclist.text.TextDecoder;
import musiclist.text.TextFiles;
import musiclist.text.Texts;
import org.jspecify.annotations.Nullable;

/** All that an album's checksum files say, by the file that it is about. They cannot lead outside the album. */
final class Claims {
    private final Path folder;
    private final Set<String> audio;
    private final Set<String> keys;
    private final Map<String, List<Claim>> byFile = new LinkedHashMap<>();
    private final List<Claim> unplaced = new ArrayList<>();
    private final Map<String, List<String>> faults = new LinkedHashMap<>();

    Claims(Path folder, Set<String> audio, List<String> others, @Nullable Charset legacy) {
        this.folder = folder;
        this.audio = audio;
        keys = new LinkedHashSet<>(audio);
        keys.addAll(others);
        List<String> sheets = others.stream().filter(ChecksumSheet::isNamed).toList();
        sheets.forEach(key -> read(key, legacy));
        if (sheets.isEmpty()) {
            others.stream()
                    .filter(key -> SideFileKind.of(key) == SideFileKind.INFO)
                    .forEach(key -> readInfo(key, legacy));
        }
    }

    Set<String> files() {
        return byFile.keySet();
    }

    List<Claim> about(String key) {
        return byFile.getOrDefault(key, List.of());
    }

    /** Returns the lines whose names fit no file. */
    List<Claim> unplaced() {
        return unplaced;
    }

    /** Returns the lines that may mean this file under an earlier name, since their checksum file does not name it. */
    List<Claim> perhapsAbout(String key) {
        return unplaced.stream()
                .filter(claim -> about(key).stream()
                        .noneMatch(other -> other.sheet().equals(claim.sheet()) && other.kind() == claim.kind()))
                .toList();
    }

    /** Returns, by checksum file, what in it could not be used. */
    Map<String, List<String>> faults() {
        return faults;
    }

    private void read(String key, @Nullable Charset legacy) {
        try {
            byte[] bytes = TextFiles.read(FileNames.resolve(folder, key));
            ChecksumSheet sheet =
                    ChecksumSheet.parse(TextDecoder.decode(bytes, legacy).text());
            boolean prose = SideFileKind.of(key) == SideFileKind.INFO;
            sheet.faults().stream()
                    .filter(fault -> !prose || fault.nearlyAChecksum())
                    .forEach(fault ->
                            fault(key, "line " + fault.line() + " is no checksum: " + Texts.quoted(fault.text())));
            if (!prose && sheet.entries().isEmpty() && sheet.faults().isEmpty()) {
                fault(key, "holds no checksum");
            }
            List<ChecksumSheet.Entry> entries = withRawNames(key, sheet.entries(), bytes);
            for (ChecksumKind kind : ChecksumKind.values()) {
                place(
                        key,
                        entries.stream().filter(entry -> entry.kind() == kind).toList());
            }
        } catch (IOException e) {
            fault(
                    key,
                    e instanceof TextFiles.TooLarge
                            ? "is larger than 1 MB, the limit for checksum files"
                            : "cannot be read: " + Failure.reason(e));
        }
    }

    /** An info text is prose, in which only a line about an audio file that is here counts, and nothing is a fault. */
    private void readInfo(String key, @Nullable Charset legacy) {
        read(key, legacy);
        faults.remove(key);
        unplaced.clear();
        byFile.keySet().retainAll(audio);
    }

    /** Where the names on the disk are not UTF-8 either, equal bytes beat any guess at their code page. */
    private List<ChecksumSheet.Entry> withRawNames(String key, List<ChecksumSheet.Entry> decoded, byte[] bytes) {
        if (keys.stream().noneMatch(FileNames::hasEscapes)) {
            return decoded;
        }
        ChecksumNames names = new ChecksumNames(key, keys);
        Map<Integer, ChecksumSheet.Entry> raw = new HashMap<>();
        for (ChecksumSheet.Entry entry :
                ChecksumSheet.parse(FileNames.fromBytes(bytes, 0, bytes.length)).entries()) {
            if (keys.contains(names.spelled(entry.name()))) {
                raw.put(entry.line(), entry);
            }
        }
        return decoded.stream()
                .map(entry -> raw.getOrDefault(entry.line(), entry))
                .toList();
    }

    private void place(String sheet, List<ChecksumSheet.Entry> entries) {
        ChecksumNames names = new ChecksumNames(sheet, keys);
        // A file that the walk passed over, or gave to an album within this one, is still the file that is named.
        entries.stream()
                .map(entry -> names.spelled(entry.name()))
                .filter(Objects::nonNull)
                .filter(path ->
                        !keys.contains(path) && keys.stream().noneMatch(path::equalsIgnoreCase) && isInside(path))
                .forEach(keys::add);
        Map<String, String> found =
                names.match(entries.stream().map(ChecksumSheet.Entry::name).toList());
        for (ChecksumSheet.Entry entry : entries) {
            String key = found.get(entry.name());
            String spelled = names.spelled(entry.name());
            Claim claim = new Claim(
                    sheet, entry.line(), entry.kind(), requireNonNullElse(spelled, entry.name()), entry.hash());
            if (sheet.equals(key) || isComment(entry, key)) {
                continue;
            }
            if (key != null && (audio.contains(key) || isInside(key))) {
                byFile.computeIfAbsent(key, unused -> new ArrayList<>()).add(claim);
            } else if (key == null && entry.isComposite()) {
                if (entries.size() == 1) {
                    fault(sheet, "holds only a composite of all files, which ml does not check");
                }
            } else if (key == null && spelled != null) {
                unplaced.add(claim);
            } else {
                fault(sheet, "line " + entry.line() + " names no file inside the album: " + Texts.quoted(entry.name()));
            }
        }
    }

    /** A line that starts like a comment counts only for a file whose own name starts so. */
    private static boolean isComment(ChecksumSheet.Entry entry, @Nullable String key) {
        return entry.commented()
                && (key == null || !("/" + key).contains("/" + entry.name().charAt(0)));
    }

    private boolean isInside(String key) {
        try {
            Path file = FileNames.resolve(folder, key).toRealPath();
            return file.startsWith(folder.toRealPath()) && Files.isRegularFile(file);
        } catch (IOException | IllegalArgumentException e) {
            return false;
        }
    }

    private void fault(String sheet, String text) {
        faults.computeIfAbsent(sheet, unused -> new ArrayList<>()).add(text);
    }
}
