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
import musiclist.folder.checksums.Claim;
import org.jspecify.annotations.Nullable;

/** Weighs one file against its own checksums, checksum files and the catalog. The rules for each verdict stand here. */
final class Judge {
    record Ruling(Verdict verdict, String detail) {}

    private static final String IN_CATALOG = "the fingerprint in the catalog";

    private final Item item;
    private final Evidence evidence;
    private final Set<String> audioMatches = new LinkedHashSet<>();
    private final Set<String> audioDiffers = new LinkedHashSet<>();
    private final Set<String> fileMatches = new LinkedHashSet<>();
    private final Set<String> fileDiffers = new LinkedHashSet<>();
    private final Set<String> remarks = new LinkedHashSet<>();
    private final List<Claim> adopted = new ArrayList<>();
    private final Map<String, Boolean> asWav = new LinkedHashMap<>();

    Judge(Item item, Evidence evidence) {
        this.item = item;
        this.evidence = evidence;
    }

    /** Returns the lines that name no file, but that {@link #rule} found to have this file's hash. */
    List<Claim> adopted() {
        return adopted;
    }

    /** Returns {@link Outcome#asWav}, less the failures that another checksum file makes up for. */
    Map<String, Boolean> asWav() {
        Map<String, Boolean> telling = new LinkedHashMap<>(asWav);
        if (isVouchedFor()) {
            telling.values().removeIf(rebuilt -> !rebuilt);
        }
        return telling;
    }

    Ruling rule() throws IOException {
        Audio audio = evidence.audio();
        if (audio instanceof Audio.Damaged damaged) {
            return new Ruling(Verdict.CORRUPT, damaged.why());
        }
        if (audio instanceof Audio.Whole whole) {
            if (whole.ownProof() != null) {
                audioMatches.add(whole.ownProof());
            }
            if (whole.decoded().strayBytes() > 0) {
                remarks.add(Counts.of(whole.decoded().strayBytes(), "stray byte") + " after the audio");
            }
        }
        for (Claim claim : item.claims()) {
            if (!claim.blank()) {
                weigh(claim, audio);
            }
        }
        for (Claim claim : item.perhaps()) {
            if (prove(claim, audio, claim.kind() == ChecksumKind.MD5)) {
                adopted.add(claim);
                remarks.add(claim.sheet() + " calls it " + claim.named());
            }
        }
        Ruling ruling = conclude(audio, evidence.comparedWithCatalog());
        return new Ruling(
                ruling.verdict,
                ruling.detail + remarks.stream().map(remark -> "; " + remark).collect(Collectors.joining()));
    }

    private void weigh(Claim claim, Audio audio) throws IOException {
        boolean proven = prove(claim, audio, true);
        if (claim.isOfWavBehind(item.key()) && audio instanceof Audio.Whole) {
            asWav.put(claim.sheet(), proven);
        }
        if (proven) {
            return;
        }
        if (claim.kind() == ChecksumKind.MD5 && claim.converted(item.key())) {
            remarks.add(claim.sheet() + " is of the ." + FileNames.extension(claim.named())
                    + " file, which cannot be rebuilt to match");
        } else if (claim.isOfWholeFile() || (claim.kind() == ChecksumKind.MD5 && !(audio instanceof Audio.Whole))) {
            fileDiffers.add(claim.sheet());
        } else if (audio instanceof Audio.Whole) {
            audioDiffers.add(claim.sheet());
        } else {
            remarks.add(claim.sheet() + " could not be used");
        }
    }

    private boolean prove(Claim claim, Audio audio, boolean alsoAsMd5) throws IOException {
        if (audio instanceof Audio.Whole whole && whole.has(claim.hash())) {
            audioMatches.add(claim.sheet());
        } else if (alsoAsMd5 && claim.hash().equals(evidence.md5())) {
            fileMatches.add(claim.sheet());
        } else {
            return false;
        }
        return true;
    }

    private Ruling conclude(Audio audio, CatalogComparison catalog) throws IOException {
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
            if (!isVouchedFor() && !catalog.wasScannedSince()) {
                return new Ruling(Verdict.CORRUPT, "it holds " + catalog.difference() + "; if you replaced it, scan");
            }
            remarks.add("it holds " + catalog.difference());
        }
        if (!matches.isEmpty() || catalog.provesSameAudio()) {
            return new Ruling(Verdict.OK, "matches " + (matches.isEmpty() ? IN_CATALOG : listed(matches)));
        }
        String why =
                audio instanceof Audio.Opaque opaque ? opaque.why() : "it decodes without error, but states no MD5";
        return new Ruling(Verdict.UNCHECKED, why + (item.claims().isEmpty() ? ", and no checksum file names it" : ""));
    }

    /** A file's own checksums show that its audio is intact, but not that it is the audio that the md5 was taken of. */
    private Ruling ofChangedFile(Audio audio, CatalogComparison catalog, String though) throws IOException {
        String differs = "the file differs from " + listed(fileDiffers);
        if (catalog.isOtherAudio()) {
            return new Ruling(Verdict.CORRUPT, differs + ", and holds " + catalog.difference());
        }
        Set<String> proofs = new LinkedHashSet<>(audioMatches);
        if (audio instanceof Audio.Whole whole) {
            proofs.remove(whole.ownProof());
        }
        Claim other = proofs.isEmpty() ? lineOfOtherFile() : null;
        if (other != null) {
            return new Ruling(Verdict.CORRUPT, differs + ", which has its md5 under the name " + other.named());
        }
        if (!proofs.isEmpty() || catalog.provesSameAudio()) {
            return new Ruling(
                    Verdict.RETAGGED,
                    differs + ", but the audio matches " + (proofs.isEmpty() ? IN_CATALOG : listed(proofs)));
        }
        String doubt = audio instanceof Audio.Opaque opaque ? " (" + opaque.why() + ")" : "";
        return new Ruling(
                Verdict.CORRUPT,
                differs + though + (item.audio() ? "; nothing proves that only its tags changed" + doubt : ""));
    }

    /** Finds a file that has taken another's name, which the catalog cannot know if that was before the first scan. */
    private @Nullable Claim lineOfOtherFile() throws IOException {
        return item.linesByHash().getOrDefault(evidence.md5(), List.of()).stream()
                .filter(line ->
                        fileDiffers.contains(line.sheet()) && !item.claims().contains(line))
                .findFirst()
                .orElse(null);
    }

    /** Returns whether a checksum file, and not only the file itself, speaks for it. */
    private boolean isVouchedFor() {
        return Stream.concat(item.claims().stream(), adopted.stream())
                .map(Claim::sheet)
                .anyMatch(sheet -> audioMatches.contains(sheet) || fileMatches.contains(sheet));
    }

    private static String listed(Set<String> names) {
        return String.join(" and ", names);
    }
}
