package musiclist.work.verify;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.album.sidefiles.checksum.ChecksumKind;
import musiclist.base.text.Counts;
import musiclist.base.text.FileNames;
import musiclist.catalog.Verdict;
import musiclist.folder.checksums.ExpectedChecksum;
import org.jspecify.annotations.Nullable;

/** Decides the verdict for one file by comparing it with its own checksums, checksum files and the catalog. */
final class VerdictRules {
    record Ruling(Verdict verdict, String detail) {}

    private static final String IN_CATALOG = "the fingerprint in the catalog";

    private final FileToVerify item;
    private final FileMeasurements measurements;
    private final Set<String> audioMatches = new LinkedHashSet<>();
    private final Set<String> audioDiffers = new LinkedHashSet<>();
    private final Set<String> fileMatches = new LinkedHashSet<>();
    private final Set<String> fileDiffers = new LinkedHashSet<>();
    private final Set<String> remarks = new LinkedHashSet<>();
    private final List<ExpectedChecksum> matchedByHash = new ArrayList<>();
    private final Map<String, Boolean> asWav = new LinkedHashMap<>();

    VerdictRules(FileToVerify item, FileMeasurements measurements) {
        this.item = item;
        this.measurements = measurements;
    }

    /** Returns the lines that name no file, but that {@link #rule} found to have this file's hash. */
    List<ExpectedChecksum> matchedByHash() {
        return matchedByHash;
    }

    /** Returns {@link FileResult#asWav}, without the failures if another checksum file matches. */
    Map<String, Boolean> asWav() {
        Map<String, Boolean> relevant = new LinkedHashMap<>(asWav);
        if (matchesChecksumFile()) {
            relevant.values().removeIf(rebuilt -> !rebuilt);
        }
        return relevant;
    }

    Ruling rule() throws IOException {
        DecodeResult audio = measurements.audio();
        if (audio instanceof DecodeResult.Damaged damaged) {
            return new Ruling(Verdict.CORRUPT, damaged.why());
        }
        if (audio instanceof DecodeResult.Whole whole) {
            if (whole.ownProof() != null) {
                audioMatches.add(whole.ownProof());
            }
            if (whole.decoded().strayBytes() > 0) {
                remarks.add(Counts.of(whole.decoded().strayBytes(), "stray byte") + " after the audio");
            }
        }
        for (ExpectedChecksum expected : item.checksums()) {
            if (!expected.blank()) {
                compare(expected, audio);
            }
        }
        for (ExpectedChecksum expected : item.candidates()) {
            if (matches(expected, audio, expected.kind() == ChecksumKind.MD5)) {
                matchedByHash.add(expected);
                remarks.add(expected.sheet() + " calls it " + expected.named());
            }
        }
        Ruling ruling = conclude(audio, measurements.comparedWithCatalog());
        return new Ruling(
                ruling.verdict,
                ruling.detail + remarks.stream().map(remark -> "; " + remark).collect(Collectors.joining()));
    }

    private void compare(ExpectedChecksum expected, DecodeResult audio) throws IOException {
        boolean matched = matches(expected, audio, true);
        if (expected.isOfWavBehind(item.key()) && audio instanceof DecodeResult.Whole) {
            asWav.put(expected.sheet(), matched);
        }
        if (matched) {
            return;
        }
        if (expected.kind() == ChecksumKind.MD5 && expected.converted(item.key())) {
            remarks.add(expected.sheet() + " is of the ." + FileNames.extension(expected.named())
                    + " file, which cannot be rebuilt to match");
        } else if (expected.isOfWholeFile()
                || (expected.kind() == ChecksumKind.MD5 && !(audio instanceof DecodeResult.Whole))) {
            fileDiffers.add(expected.sheet());
        } else if (audio instanceof DecodeResult.Whole) {
            audioDiffers.add(expected.sheet());
        } else {
            remarks.add(expected.sheet() + " could not be used");
        }
    }

    private boolean matches(ExpectedChecksum expected, DecodeResult audio, boolean alsoAsMd5) throws IOException {
        if (audio instanceof DecodeResult.Whole whole && whole.has(expected.hash())) {
            audioMatches.add(expected.sheet());
        } else if (alsoAsMd5 && expected.hash().equals(measurements.md5())) {
            fileMatches.add(expected.sheet());
        } else {
            return false;
        }
        return true;
    }

    private Ruling conclude(DecodeResult audio, CatalogComparison catalog) throws IOException {
        Set<String> matches = new LinkedHashSet<>(audioMatches);
        matches.addAll(fileMatches);
        String though = matches.isEmpty() ? "" : ", though it matches " + listed(matches);
        if (!audioDiffers.isEmpty()) {
            return new Ruling(Verdict.CORRUPT, "the audio differs from " + listed(audioDiffers) + though);
        }
        if (!fileDiffers.isEmpty()) {
            return ofChangedFile(audio, catalog, though);
        }
        if (catalog.isOtherAudio()) {
            if (!matchesChecksumFile() && !catalog.wasScannedSince()) {
                return new Ruling(Verdict.CORRUPT, "it holds " + catalog.difference() + "; if you replaced it, scan");
            }
            remarks.add("it holds " + catalog.difference());
        }
        if (!matches.isEmpty() || catalog.provesSameAudio()) {
            return new Ruling(Verdict.OK, "matches " + (matches.isEmpty() ? IN_CATALOG : listed(matches)));
        }
        String why = audio instanceof DecodeResult.NotDecoded notDecoded
                ? notDecoded.why()
                : "it decodes without error, but states no MD5";
        return new Ruling(
                Verdict.UNCHECKED, why + (item.checksums().isEmpty() ? ", and no checksum file names it" : ""));
    }

    /** A file's own checksums show that its audio is intact, but not that it is the audio that the md5 was taken of. */
    private Ruling ofChangedFile(DecodeResult audio, CatalogComparison catalog, String though) throws IOException {
        String differs = "the file differs from " + listed(fileDiffers);
        if (catalog.isOtherAudio()) {
            return new Ruling(Verdict.CORRUPT, differs + ", and holds " + catalog.difference());
        }
        Set<String> proofs = new LinkedHashSet<>(audioMatches);
        if (audio instanceof DecodeResult.Whole whole) {
            proofs.remove(whole.ownProof());
        }
        ExpectedChecksum other = proofs.isEmpty() ? lineOfOtherFile() : null;
        if (other != null) {
            return new Ruling(Verdict.CORRUPT, differs + ", which has its md5 under the name " + other.named());
        }
        if (!proofs.isEmpty() || catalog.provesSameAudio()) {
            return new Ruling(
                    Verdict.RETAGGED,
                    differs + ", but the audio matches " + (proofs.isEmpty() ? IN_CATALOG : listed(proofs)));
        }
        String doubt = audio instanceof DecodeResult.NotDecoded notDecoded ? " (" + notDecoded.why() + ")" : "";
        return new Ruling(
                Verdict.CORRUPT,
                differs + though + (item.audio() ? "; nothing proves that only its tags changed" + doubt : ""));
    }

    /** Finds a file that has taken another's name, which the catalog cannot know if that was before the first scan. */
    private @Nullable ExpectedChecksum lineOfOtherFile() throws IOException {
        return item.linesByHash().getOrDefault(measurements.md5(), List.of()).stream()
                .filter(line ->
                        fileDiffers.contains(line.sheet()) && !item.checksums().contains(line))
                .findFirst()
                .orElse(null);
    }

    /** Returns whether a checksum file matches, and not only the checksums within the file. */
    private boolean matchesChecksumFile() {
        return Stream.concat(item.checksums().stream(), matchedByHash.stream())
                .map(ExpectedChecksum::sheet)
                .anyMatch(sheet -> audioMatches.contains(sheet) || fileMatches.contains(sheet));
    }

    private static String listed(Set<String> names) {
        return String.join(" and ", names);
    }
}
