package musiclist.folder.sharing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.testing.AudioFiles;
import musiclist.testing.Ml;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** On random trees, export, copy and compare offer the same tracks, and those that the spellings were chosen to mean. */
class AgreementTest {
    /** A spelling, and whether it switches its option on or off. One without an option says nothing. */
    private record Spelling(String text, String option, boolean on) {}

    private static final Spelling NONE = new Spelling("", "", false);
    private static final List<Spelling> NAMES = Stream.of(
                    all(
                            "NFT",
                            true,
                            "[NFT]",
                            "[nft]",
                            "(Nft)",
                            "NFT",
                            "[NFT, SBD]",
                            "[SBD,NFT] (2)",
                            "x_NFT_x",
                            "{ nft }",
                            "[NFT=2027-06-01]",
                            "[nft=ask]"),
                    all("HIDDEN", true, "[HIDDEN]", "(hidden)", "- HIDDEN -", "[HIDDEN=2001-01-01]"),
                    all("NFT", false, "[NFT=no]", "[nft = 0]", "[NFT=2001-01-01]"),
                    all("HIDDEN", false, "[HIDDEN=no]"),
                    all("", false, "(hidden track)", "Hidden Cove", "ZUKUNFT", "[Ankunft]", "UNHIDDEN"))
            .flatMap(List::stream)
            .toList();
    private static final List<Spelling> LINES = Stream.of(
                    all(
                            "NFT",
                            true,
                            "album.option[NFT] = yes",
                            "NFT = yes",
                            "option[nft]=y",
                            "album.nft=true",
                            "[other]\nnft = 1",
                            "[NFT]",
                            "album.option[STATUS] = nft",
                            "album.option[NFT] =",
                            "nft = 2027-06-01"),
                    all("HIDDEN", true, "hidden = 1", "album.option[hidden] = true"),
                    all("", false, "; NFT = yes", "nft = no", "herkunft = Bonn", "album.notes[] = with a hidden track"))
            .flatMap(List::stream)
            .toList();

    private static List<Spelling> all(String option, boolean on, String... texts) {
        return Stream.of(texts).map(text -> new Spelling(text, option, on)).toList();
    }

    @Property(tries = 20, seed = "20")
    void allCommandsOfferWhatTheRuleSays(@ForAll long seed) throws IOException {
        Path folder = Files.createTempDirectory("ml-offer");
        try {
            Ml ml = new Ml(folder).at(Instant.parse("2026-12-21T12:00:00Z"));
            Tree tree = new Tree(ml, new Random(seed));
            ml.run("scan", tree.root.toString());
            tree.lateInis.forEach(ml::write);
            ml.write("../theirs.csv", "Artist,Date\nNobody,1960-01-01\n");

            Ml.Result list = ml.run("export", "json", "--trade");
            assertThat(found("Song\\d+", list.out()))
                    .as(() -> list.err()
                            + tree.lateInis
                            + ml.run("find", "--json").out())
                    .isEqualTo(tree.songs);
            assertThat(found(
                            "Song\\d+",
                            ml.run("copy", "--trade", "--to", "out", "--json").out()))
                    .isEqualTo(tree.songs);
            assertThat(found(
                            "Show\\d+",
                            ml.run("compare", "theirs.csv", "--trade").out()))
                    .isEqualTo(tree.shows);
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private static Set<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group())
                .collect(Collectors.toSet());
    }

    /** Writes a library, and notes what may be offered of it. */
    private static final class Tree {
        final Set<String> songs = new HashSet<>();
        final Set<String> shows = new HashSet<>();
        final Map<String, String> lateInis = new HashMap<>();
        final Path root;
        private final Ml ml;
        private final Random random;
        private int count = 10;

        Tree(Ml ml, Random random) {
            this.ml = ml;
            this.random = random;
            Set<String> marks = new HashSet<>();
            String top = folder("..", "Tapes", marks, "ml.ini");
            root = ml.path(top).normalize();
            for (int artist = 0; artist < 3; artist++) {
                Set<String> ofArtist = new HashSet<>(marks);
                String band =
                        folder(top, "Band" + count++, ofArtist, random.nextBoolean() ? "artist.ini" : "album.ini");
                show(band, new HashSet<>(ofArtist));
                show(band, new HashSet<>(ofArtist));
                show(folder(band, "Live", ofArtist, "album.ini"), ofArtist);
            }
        }

        private void show(String parent, Set<String> marks) {
            String show = "Show" + count++;
            String album = folder(parent, "19" + (10 + count % 90) + "-05-08, " + show, marks, "album.ini");
            for (int disc = 1; disc <= 2; disc++) {
                Spelling ofDisc = pick(NAMES);
                for (int track = 1; track <= 2; track++) {
                    Spelling ofFile = pick(NAMES);
                    String song = "Song" + count++;
                    String discName = "CD" + disc + (ofDisc.text().startsWith("[") ? " " + ofDisc.text() : "");
                    AudioFiles.flac(
                            ml.path(album + "/" + discName + "/" + (track + " " + song + " " + ofFile.text()).strip()
                                    + ".flac"),
                            1);
                    if (marks.isEmpty() && !(ofDisc.on() && discName.contains("[")) && !ofFile.on()) {
                        songs.add(song);
                        shows.add(show);
                    }
                }
            }
        }

        /** Returns the path of a new folder, and lays its name and its ini file over the marks. */
        private String folder(String parent, String name, Set<String> marks, String iniName) {
            Spelling named = pick(NAMES);
            String path = parent + "/" + (name + " " + named.text()).strip();
            if (named.on()) {
                marks.add(named.option());
            } else {
                marks.remove(named.option());
            }
            Spelling line = pick(LINES);
            if (line.on()) {
                marks.add(line.option());
            }
            if (!line.equals(NONE) && random.nextBoolean()) {
                lateInis.put(path + "/" + iniName, line.text());
            } else if (!line.equals(NONE)) {
                ml.write(path + "/" + iniName, line.text());
            }
            return path;
        }

        private Spelling pick(List<Spelling> spellings) {
            return random.nextInt(5) == 0 ? spellings.get(random.nextInt(spellings.size())) : NONE;
        }
    }
}
