package musiclist.work.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import musiclist.testing.LibraryFixture;
import musiclist.testing.Ml;
import musiclist.testing.PluginJars;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a plugin is given under --trade, seen by one that asks for all and prints every component of every record. */
class TradeTest extends LibraryFixture {
    private static Path jar;

    @BeforeAll
    static void buildThePlugin(@TempDir Path folder) throws IOException {
        jar = PluginJars.plugin("dump")
                .exporter("dump", """
        out.write((list + "\\n" + request + "\\n").getBytes("UTF-8"));
        for (Album album : list.albums()) out.write((album + "\\n").getBytes("UTF-8"));
        """, "public boolean needsFiles() { return true; }")
                .writeTo(folder.resolve("dump.jar"));
    }

    @BeforeEach
    void install() throws IOException {
        Files.copy(jar, Files.createDirectories(ml.home().resolve("plugins")).resolve("dump.jar"));
        flac("Open/Show/1.flac", 2);
    }

    @Test
    void withheldAlbumsLeaveNoTrace() {
        ml.write(
                "Open/artist.ini",
                "artist.seeAlso[] = Secret Band\nartist.seeAlso[] = secret-alias\nartist.seeAlso[] = Secret Stranger");
        scan();
        String alone = traded();

        tracks(
                "Open/Secret one [NFT]/1.flac",
                "Open/Secret two [HIDDEN]/1.flac",
                "Open/Secret three [NFT=2999-01-01]/1.flac",
                "Open/Secret four/1.flac",
                "Open/Secret five/CD1/1.flac",
                "Secret Band/Secret six [NFT]/1.flac");
        ml.write("Open/Secret four/album.ini", "album.option[NFT = yes");
        ml.write("Open/Secret five/CD1/album.ini", "album.option[NFT] = yes");
        ml.write("Secret Band/artist.ini", "artist.key = secret-alias\nartist.seeAlso[] = Open");
        ml.folders("Secret Empty");
        scan();

        assertThat(dump().out())
                .contains(
                        "Secret one",
                        "seeAlso=[Secret Band]",
                        "albums=7",
                        ml.root().toString());
        assertThat(traded())
                .isEqualTo(alone)
                .contains("albums=1, tracks=1, seconds=2.0")
                .doesNotContainIgnoringCase("secret")
                .doesNotContain(ml.folder().toString());
    }

    @Test
    void aCopyOnAnotherDiskIsWithheldWithItsOriginal() throws IOException {
        tracks("Open/Secret/1.flac", "../backup/Open/Secret/1.flac");
        ml.run("scan", "music", "backup");
        Files.move(ml.folder().resolve("backup"), ml.folder().resolve("shelf"));
        ml.run("set", "album.option[NFT]=yes", "--where", "secret online:yes");
        Ml.Result result = dump("--trade", "online:no");
        assertThat(result.out()).doesNotContain("Secret");
        assertThat(result.err()).contains("withheld on another disk");
    }

    @Test
    void anIniThatOverridesTheFolderNameHoldsForTheAlbumsInside() {
        tracks("Open/Secret [NFT=2001-01-01]/Bonus/1.flac");
        ml.write("Open/Secret [NFT=2001-01-01]/album.ini", "album.option[NFT] = 2999-01-01");
        scan();
        assertThat(traded()).doesNotContain("Secret", "Bonus");
    }

    @Test
    void anAlbumThatIsOfferedDoesNotNameTheOneAroundIt() {
        tracks("Open/Secret [NFT]/1.flac", "Open/Secret [NFT]/Interview [NFT=no]/1.flac");
        scan();
        assertThat(traded()).contains("Interview").doesNotContain("Secret");
    }

    @Test
    void theTitleIsNotThatOfADiskWithNothingToOffer() {
        tracks("../vault/Band/Demo [NFT]/1.flac");
        ml.write("../vault/ml.ini", "list.title = Secret vault");
        ml.run("scan", "vault", "music");
        assertThat(traded()).doesNotContain("Secret");
        assertThat(dump("--trade", "demo").out()).doesNotContain("Secret");
    }

    @Test
    void noTextCarriesAPath() {
        String path = "see " + ml.root() + "/Open/A Secret";
        flac(
                "Open/Tagged/1.flac",
                1,
                lines(path, "TITLE", "ARTIST", "ALBUM", "GENRE").split("\n", -1));
        ml.write(
                "Open/Show/album.ini",
                lines(path, "album.artist", "album.title", "album.notes[]", "album.tracks[]", "album.option[FROM]"));
        ml.write("Open/artist.ini", lines(path, "artist.key", "artist.name", "artist.country", "artist.notes[]"));
        ml.write("ml.ini", lines(path, "list.title"));
        assertThat(scan().get("problems").asInt()).isZero();
        assertThat(dump().out()).contains("notes=[" + path + "]", "genre=" + path);
        Ml.Result result = dump("--trade");
        assertThat(result.out())
                .contains("notes=[see …]")
                .doesNotContain(ml.folder().toString(), "Secret");
        assertThat(result.err()).contains("a path of this machine");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/home/me/a",
                "/Volumes/Blue/a",
                "~/rips",
                "D:\\rips\\a.wav",
                "D:/rips/a",
                "\\\\nas\\a",
                "file:///a"
            })
    void usualPathsAreCutWhereverTheRootsAre(String path) {
        flac("Open/Show/1.flac", 1, "TITLE=from " + path);
        scan();
        assertThat(traded()).contains("title=from …,");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "AC/DC",
                "Ebb / Flood /Ebb",
                "5/8/77",
                "https://example.org/home/a",
                "Side A:/B",
                "DAT>CD w/media/art"
            })
    void otherSlashesStay(String title) {
        flac("Open/Show/1.flac", 1, "TITLE=" + title);
        scan();
        assertThat(traded()).contains("title=" + title + ",");
    }

    private static String lines(String value, String... keys) {
        return String.join("\n", Stream.of(keys).map(key -> key + "=" + value).toList());
    }

    private Ml.Result dump(String... more) {
        return ml.run(
                Stream.concat(Stream.of("export", "dump"), Stream.of(more)).toArray(String[]::new));
    }

    /** The albums' iterable prints its address, which differs from run to run. */
    private String traded() {
        return dump("--trade").out().replaceFirst("albums=musiclist\\S+", "");
    }
}
