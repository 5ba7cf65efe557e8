package musiclist.work.trade;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import musiclist.base.text.FileNames;
import musiclist.testing.Programs;
import org.junit.jupiter.api.Test;

class TorrentMakeTest extends TorrentFixture {
    private JsonNode make(String... flags) {
        return torrent(
                        0,
                        Stream.concat(Stream.of("--json", "--output", "x.torrent"), Stream.of(flags))
                                .toArray(String[]::new))
                .json()
                .get(0);
    }

    @Test
    void itIsTheTorrentThatMktorrentMakes() throws IOException {
        tracks(IN + "t10.flac", IN + "t2.flac");
        noise(IN + "Scans b/z.png", 10);
        scan();
        JsonNode made = make(
                "--private",
                "--source",
                "GF",
                "--comment",
                "Søndag",
                "--tracker",
                TRACKER,
                "--tracker",
                "udp://b.invalid:1");
        Programs.run(ml.folder(), "mktorrent", "-p", "-s", "GF", "-l", "15", "-o", "theirs.torrent", ml.path(SHOW));

        String hash = made.get("infoHash").asText();
        assertThat(Programs.run(ml.folder(), "transmission-show", "theirs.torrent"))
                .contains(hash);
        assertThat(Programs.run(ml.folder(), "transmission-show", "x.torrent"))
                .contains(hash, "Søndag", TRACKER, "Tier #2", "Private torrent");
        assertThat(Files.readString(Path.of("../docs/json.md")).split("\\W+", -1))
                .contains(made.properties().stream().map(Map.Entry::getKey).toArray(String[]::new));
    }

    @Test
    void itNeverHoldsItselfAndIsAlwaysTheSame() throws IOException {
        scan();
        Path inside = ml.path(IN + "x.torrent");
        assertThat(torrent(0, "--output", inside.toString()).out())
                .contains("5 files in 8 pieces of 32 KiB", "Info hash: ");
        byte[] first = Files.readAllBytes(inside);
        torrent(0, "--output", inside.toString());
        assertThat(inside).hasBinaryContent(first);
        assertThat(torrent(0, "--check", inside.toString()).lines()).containsExactly("5 files: 5 ok.");
    }

    @Test
    void aMistypedLineRepeatsNoAddress() {
        scan();

        assertThat(torrent(2, "--output", "x.torrent", TRACKER).err()).contains("does not expect \"https://…\"");
        assertThat(torrent(2, "--output", "x.torrent", "--track", TRACKER, "--debug")
                        .err())
                .contains("--track takes a number", "UsageError");
        assertThat(torrent(2, "--output", "x.torrent", "--tracker " + TRACKER).err())
                .contains("no option");
        assertThat(ml.script(2, "torrent --output x.torrent --where \"mill --tracker " + TRACKER + "\"")
                        .err())
                .doesNotContain("PASSKEY");
    }

    @Test
    void anEarlierTorrentWithItsPasskeyStaysOutUnlessAllIsAskedFor() {
        scan();
        String hash = make().get("infoHash").asText();
        torrent(0, "--output", ml.path(IN + "Mine.TORRENT").toString(), "--tracker", TRACKER);

        assertThat(torrent(0, "--output", "x.torrent").out()).contains("may hold a passkey: Mine.TORRENT", hash);
        assertThat(make().get("leftOut"))
                .extracting(JsonNode::asText)
                .singleElement()
                .asString()
                .endsWith("Mine.TORRENT");
        assertThat(torrent(0, "--output", "x.torrent", "--all").err()).contains("Mine.TORRENT is shared too");
    }

    @Test
    void itReplacesNothingButATorrent() {
        Path notes = ml.write("notes.torrent", "dear diary");
        scan();
        assertThat(torrent(1, "--output", notes.toString()).err()).contains("is not replaced");
        assertThat(torrent(1, "--output", "music").err()).contains("folder");
        assertThat(notes).hasContent("dear diary");
    }

    @Test
    void whatIsWithheldStaysOutUnlessAllIsAskedFor() {
        tracks(IN + "t02 [NFT].flac");
        ml.write(IN + "album.ini", "");
        scan();
        assertThat(torrent(0, "--output", "x.torrent").out())
                .contains("withholds it: t02 [NFT].flac", "withholds it: album.ini");
        assertThat(ml.folder().resolve("x.torrent")).content(ISO_8859_1).doesNotContain("t02", "album.ini");
        assertThat(make("--all").get("files")).hasSize(7);

        ml.write(IN + "album.ini", "[album]\noptions = NFT\n");
        assertThat(torrent(1, "--output", "y.torrent").err()).contains("is withheld", "--all");
        assertThat(ml.folder().resolve("y.torrent")).doesNotExist();
    }

    @Test
    void anAlbumThatIsOneArchiveGivesATorrentOfOneFile() {
        noise("Glass Ferry/1978, Pier.rar", 500);
        scan();
        ml.run("torrent", "--where", "pier", "--output", "x.torrent");
        assertThat(ml.folder().resolve("x.torrent"))
                .content(ISO_8859_1)
                .contains("4:infod6:lengthi500e4:name14:1978, Pier.rar");
        ml.run("torrent", "--where", "pier", "--check", "x.torrent");
    }

    @Test
    void whatCannotBeSharedIsExplained() {
        tracks(IN + "t02.flac");
        ml.write("Glass Ferry/1979, Tape/album.ini", "[album]\ntitle = Tape\n");
        ml.write(IN + FileNames.fromBytes(new byte[] {(byte) 0xE9}, 0, 1) + ".txt", "x");
        scan();
        assertThat(torrent(1, "--output", "x.torrent").err()).contains(".txt\" is not UTF-8");
        assertThat(ml.run(1, "torrent", "--where", "tape", "--output", "x.torrent")
                        .err())
                .contains("no files");
        assertThat(ml.run(2, "torrent", "--where", "ferry", "--output", "x.torrent")
                        .err())
                .contains("one album, and 2");
        assertThat(torrent(2, "--output", "x.torrent", "--tracker", "tracker.invalid/PASSKEY")
                        .err())
                .contains("http://, https://, udp://, ws:// or wss://");
        assertThat(torrent(2, "--check", TRACKER).err()).contains("not an address");
        assertThat(torrent(2, "--check", "x.torrent", "--private").err()).contains("goes with --output");

        assertThat(torrent(2, "--output", "x.torrent", "--file", "music/" + IN + "t01.flac")
                        .err())
                .contains("whole album");
        assertThat(torrent(2).err()).contains("either --output");
        assertThat(ml.folder().resolve("x.torrent")).doesNotExist();
    }
}
