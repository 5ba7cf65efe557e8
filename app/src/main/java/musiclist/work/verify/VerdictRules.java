package musiclist.work.verify;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.album.sidefiles.checksum.ChecksumKind;
import musiclist.base.ffmpeg.Ffmpeg;
import musiclist.base.text.Counts;
import musiclist.base.text.FileNames;
import musiclist.catalog.Verdict;
import musiclist.folder.checksums.ExpectedChecksum;
import musiclist.work.verify.cd.AudioFinding;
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
    private final DecodeResult audio;
    private final CatalogComparison catalog;
    private final @Nullable ExpectedChecksum lineOfOtherFile;
    private boolean provenWithAlbum;

    /** Reads all that is needed of the file. */
    VerdictRules(FileToVerify item, FileMeasurements measurements) throws IOException {
        this.item = item;
        this.measurements = measurements;
        audio = measurements.audio();
        catalog = measurements.comparedWithCatalog();
        if (!(audio instanceof DecodeResult.Damaged)) {
            compareAll();
        }
        lineOfOtherFile = audioMatches.stream().anyMatch(this::isChecksumFile) ? null : findLineOfOtherFile();
    }

    /** Returns the lines that name no file, but that have this file's hash. */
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

    /** Takes what the album's logs and composite fingerprints show of the file. */
    Ruling rule(List<AudioFinding> findings) {
        if (audio instanceof DecodeResult.Damaged damaged) {
            return new Ruling(Verdict.CORRUPT, damaged.why());
        }
        findings.forEach(this::add);
        Ruling ruling = conclude();
        String detail =
                ruling.detail + remarks.stream().map(remark -> "; " + remark).collect(Collectors.joining());
        boolean doubted = ruling.verdict == Verdict.OK
                && !matchesChecksumFile()
                && findings.stream().anyMatch(finding -> finding.kind() == AudioFinding.Kind.DOUBTFUL);
        return doubted
                ? new Ruling(Verdict.UNCHECKED, "it may be other audio, though it " + detail)
                : new Ruling(ruling.verdict, detail);
    }

    private void add(AudioFinding finding) {
        if (finding.proves()) {
            audioMatches.add(finding.source());
            provenWithAlbum = true;
        } else if (finding.kind() == AudioFinding.Kind.DIFFERS) {
            audioDiffers.add(finding.source());
        }
        if (!finding.remark().isEmpty()) {
            remarks.add(finding.remark());
        }
    }

    private void compareAll() throws IOException {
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
                compare(expected);
            }
        }
        for (ExpectedChecksum expected : item.candidates()) {
            if (matches(expected, expected.kind().isOfWholeFile())) {
                matchedByHash.add(expected);
                remarks.add(FileNames.displayPath(expected.sheet()) + " calls it " + expected.named());
            }
        }
    }

    private void compare(ExpectedChecksum expected) throws IOException {
        boolean matched = matches(expected, true);
        if (expected.isOfWavBehind(item.key()) && audio instanceof DecodeResult.Whole) {
            asWav.put(expected.sheet(), matched);
        }
        if (matched) {
            return;
        }
        if (expected.kind().isOfWholeFile() && expected.converted(item.key())) {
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

    private boolean matches(ExpectedChecksum expected, boolean alsoAsFile) throws IOException {
        if (measurements.audioHas(expected.hash())) {
            audioMatches.add(expected.sheet());
        } else if (alsoAsFile && expected.hash().equals(fileSum(expected))) {
            fileMatches.add(expected.sheet());
        } else {
            return false;
        }
        return true;
    }

    private Ruling conclude() {
        Set<String> matches = new LinkedHashSet<>(audioMatches);
        matches.addAll(fileMatches);
        String though = matches.isEmpty() ? "" : ", though it matches " + listed(matches);
        if (!audioDiffers.isEmpty()) {
            return new Ruling(Verdict.CORRUPT, "the audio differs from " + listed(audioDiffers) + though);
        }
        if (!fileDiffers.isEmpty()) {
            return ofChangedFile(though);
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
        if (item.checksums().isEmpty()) {
            why = why.endsWith(Ffmpeg.HOW_TO_GET)
                    ? "no checksum file names it; " + why
                    : why + ", and no checksum file names it";
        }
        return new Ruling(Verdict.UNCHECKED, why);
    }

    /** A file's own checksums show that its audio is intact, but not that it is the audio that the md5 was taken of. */
    private Ruling ofChangedFile(String though) {
        String differs = "the file differs from " + listed(fileDiffers);
        if (catalog.isOtherAudio()) {
            return new Ruling(Verdict.CORRUPT, differs + ", and holds " + catalog.difference());
        }
        List<String> proofs = audioMatches.stream().filter(this::isChecksumFile).toList();
        if (lineOfOtherFile != null) {
            String sum = lineOfOtherFile.kind() == ChecksumKind.SFV ? "CRC" : "md5";
            return new Ruling(
                    Verdict.CORRUPT, differs + ", which has its " + sum + " under the name " + lineOfOtherFile.named());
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
    private @Nullable ExpectedChecksum findLineOfOtherFile() throws IOException {
        for (ExpectedChecksum own : item.checksums()) {
            if (fileDiffers.contains(own.sheet()) && own.kind().isOfWholeFile()) {
                for (ExpectedChecksum line : item.linesByHash().getOrDefault(fileSum(own), List.of())) {
                    if (fileDiffers.contains(line.sheet()) && !item.checksums().contains(line)) {
                        return line;
                    }
                }
            }
        }
        return null;
    }

    /** A line in the form of a fingerprint may hold the MD5 of the whole file. */
    private String fileSum(ExpectedChecksum expected) throws IOException {
        return measurements.fileSum(expected.kind().isOfWholeFile() ? expected.kind() : ChecksumKind.MD5);
    }

    private boolean isChecksumFile(String proof) {
        return !(audio instanceof DecodeResult.Whole whole && proof.equals(whole.ownProof()));
    }

    /** Returns whether a checksum file matches, and not only the checksums within the file. */
    private boolean matchesChecksumFile() {
        return provenWithAlbum
                || Stream.concat(item.checksums().stream(), matchedByHash.stream())
                        .map(ExpectedChecksum::sheet)
                        .anyMatch(sheet -> audioMatches.contains(sheet) || fileMatches.contains(sheet));
    }

    private static String listed(Collection<String> names) {
        return String.join(" and ", names.stream().map(FileNames::displayPath).toList());
    }
}
