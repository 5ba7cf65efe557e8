package musiclist.work.trade;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import musiclist.testing.Json;
import musiclist.testing.Needs;
import musiclist.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TorrentCheckTest extends TorrentFixture {
    private static final String LIBTORRENT = """
            import libtorrent as lt, os, sys
            flags = {'v1': lt.create_torrent.v1_only, 'v2': lt.create_torrent.v2_only, 'hybrid': 0,
                     'padded': lt.create_torrent.v1_only | lt.create_torrent.canonical_files}[sys.argv[1]]
            files = lt.file_storage()
            lt.add_files(files, sys.argv[2])
            torrent = lt.create_torrent(files, 32768, flags)
            torrent.add_tracker(sys.argv[3])
            lt.set_piece_hashes(torrent, os.path.dirname(sys.argv[2]))
            open('x.torrent', 'wb').write(lt.bencode(torrent.generate()))
            """;

    private void libtorrent(String kind, String name) {
        Programs.python(ml.folder(), "libtorrent", LIBTORRENT, kind, ml.path(name), TRACKER);
    }

    private void ours() {
        scan();
        torrent(0, "--output", "x.torrent", "--tracker", TRACKER);
    }

    private List<String> notOk(int status) {
        return Json.rows(torrent(status, "--check", "x.torrent", "--json").json(), "key", "status").stream()
                .filter(row -> !row.endsWith("|ok"))
                .toList();
    }

    private void flip(String key, int at) throws IOException {
        byte[] bytes = Files.readAllBytes(ml.path(IN + key));
        bytes[Math.floorMod(at, bytes.length)] ^= 1;
        ml.write(IN + key, bytes);
    }

    /** Replaces a text in the torrent with bytes, each given as a char. */
    private void patch(String text, String bytes) throws IOException {
        Path file = ml.folder().resolve("x.torrent");
        String old = new String(text.getBytes(UTF_8), ISO_8859_1);
        assertThat(file).content(ISO_8859_1).contains(old);
        Files.writeString(file, Files.readString(file, ISO_8859_1).replace(old, bytes), ISO_8859_1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"v1", "padded", "v2", "hybrid"})
    void everyKindProvesAnAlbumAndFindsItsDamage(String kind) throws IOException {
        ml.write(IN + ".DS_Store", "left by a Mac");
        libtorrent(kind, SHOW);
        ml.write(IN + "mine.txt", "notes");
        scan();
        assertThat(notOk(0)).containsExactly("mine.txt|extra");
        flip("B Café+.pdf", PIECE + PIECE / 2);
        assertThat(notOk(1)).containsExactlyInAnyOrder("B Café+.pdf|corrupt", "mine.txt|extra");
    }

    @ParameterizedTest
    @ValueSource(strings = {"v1", "v2"})
    void aTorrentOfOneFileOrOfASubfolderChecksThatPart(String kind) {
        scan();
        for (String part : List.of("Scans", "Scans/back.png")) {
            libtorrent(kind, IN + part);
            assertThat(torrent(0, "--check", "x.torrent").lines()).endsWith("5 files: 1 ok, 4 extra.");
        }
    }

    @Test
    void aSharedPieceBlamesBothFilesUntilOneIsDamagedForCertain() throws IOException {
        ours();
        flip("B Café+.pdf", -1);
        assertThat(torrent(1, "--check", "x.torrent").lines())
                .containsExactly(
                        "suspect     B Café+.pdf: shares a bad piece with Scans/back.png; either may be damaged",
                        "suspect     Scans/back.png: shares a bad piece with B Café+.pdf; either may be damaged",
                        "5 files: 3 ok, 2 suspect.");
        flip("B Café+.pdf", 0);
        assertThat(notOk(1)).containsExactly("B Café+.pdf|corrupt", "Scans/back.png|unchecked");
    }

    @Test
    void aFileThatEndsWithAPieceBlamesNoNeighbour() throws IOException {
        ours();
        flip("A.jpg", -1);
        assertThat(notOk(1)).containsExactly("A.jpg|corrupt");
    }

    @Test
    void theNeighbourOfAMissingFileIsNotCalledGood() throws IOException {
        ours();
        Files.write(ml.path(IN + "B Café+.pdf"), new byte[1], StandardOpenOption.APPEND);
        Files.delete(ml.path(IN + "empty.txt"));
        assertThat(notOk(1)).containsExactly("B Café+.pdf|wrong-size", "empty.txt|missing");
        Files.delete(ml.path(IN + "B Café+.pdf"));
        assertThat(notOk(1)).containsExactly("B Café+.pdf|missing", "Scans/back.png|unchecked", "empty.txt|missing");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "4:pathl11:B Caf\351+.pdfe",
                "4:pathl11:B Caf\202+.pdfe",
                "4:pathl13:b cafe\314\201+.PDFe",
                "4:pathl1:?e10:path.utf-8l12:B Caf\303\251+.pdfe"
            })
    void aNameMayBeSpelledInOtherWays(String path) throws IOException {
        ours();
        patch("4:pathl12:B Café+.pdfe", path);
        assertThat(notOk(0)).isEmpty();
    }

    @Test
    void theAlbumMayBeARenamedSubfolderOfTheTorrent() throws IOException {
        tracks("Glass Ferry/1978, Pier/t01.flac");
        libtorrent("hybrid", "Glass Ferry");
        Files.move(ml.path(SHOW), ml.path("Glass Ferry/1977, Mill again"));
        scan();
        assertThat(notOk(0)).containsExactly("1978, Pier/t01.flac|outside");
    }

    @Test
    void nothingOutsideTheAlbumIsRead() throws IOException {
        Needs.symbolicLinks();
        ours();
        Path outside = Files.move(ml.path(IN + "A.jpg"), ml.folder().resolve("A.jpg"));
        Files.createSymbolicLink(ml.path(IN + "A.jpg"), outside);
        assertThat(notOk(1)).containsExactly("A.jpg|missing");
        patch("l5:A.jpge", "l2:..2:..2:..5:A.jpge");
        assertThat(torrent(1, "--check", "x.torrent").err()).contains("leads outside");
    }

    @Test
    void anAlbumWithTheTorrentsNameMustHaveEveryDisc() {
        String elsewhere = "../download/1977-05-08, Old Mill";
        ml.write(elsewhere + "/CD1/one.txt", "one");
        ml.write(elsewhere + "/CD2/two.txt", "two");
        libtorrent("v2", elsewhere);
        ml.write(IN + "one.txt", "one");
        scan();

        assertThat(notOk(1)).contains("CD2/two.txt|missing").doesNotContain("one.txt|extra");
    }
}
