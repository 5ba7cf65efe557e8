package musiclist.folder.sharing;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.stream.Stream;
import musiclist.testing.Json;
import musiclist.testing.LibraryFixture;
import musiclist.testing.Needs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a list under --trade shows, with the disk online and on the shelf. */
class WithheldTest extends LibraryFixture {
    @BeforeEach
    void makeOpenShows() {
        tracks("Open/1970, One/1.flac", "Open/1971, Two/1.flac", "Open/1972, Three/1.flac");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NFT",
                "NFT = yes",
                "option[nft]=y",
                "album.nft=true",
                "album.option[NFT] = yes",
                "[x]\nisHidden = 1",
                "album.option[NFT = yes",
                "not for trade",
                "artist.notes[] = NFT, ask first"
            })
    void anIniLineWithholdsOnTheShelfToo(String line) throws IOException {
        tracks("Secret/1970, A/1.flac", "Open/1973, Secret/1.flac", "Open/Live/1974, Secret/1.flac");
        ml.write("Secret/artist.ini", line);
        ml.write("Open/1973, Secret/album.ini", line);
        ml.write("Open/Live/album.ini", line);
        assertNoSecretOnlineOrShelved();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-32LE", "IBM037", "windows-1252"})
    void anIniInAnyEncodingWithholds(String charset) throws IOException {
        tracks("Open/1973, Secret/1.flac");
        ml.write("Open/1973, Secret/album.ini", "; für mich\r\nnft = ja\r\n".getBytes(Charset.forName(charset)));
        assertNoSecretOnlineOrShelved();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Secret/album.ini", "Secret/ml.ini", "Secret/artist.ini.txt", "Secret/1970, A/artist.ini"})
    void anIniInTheWrongFolderWithholds(String file) throws IOException {
        tracks("Secret/1970, A/1.flac");
        ml.write(file, "album.option[NFT] = yes");
        assertNoSecretOnlineOrShelved();
    }

    @Test
    void anIniWithAnAddedExtensionOrThatCannotBeOpenedWithholds() throws IOException {
        tracks("Open/1973, Secret/1.flac", "Secret/1970, A/1.flac");
        ml.write("Open/1973, Secret/album.ini.txt", "album.option[NFT] = yes".getBytes(UTF_16BE));
        ml.write("Secret/artist.ini", ";".repeat(2 << 20));
        assertNoSecretOnlineOrShelved();
    }

    @Test
    void aLineInMlIniWithholdsTheDisk() throws IOException {
        tracks("../vault/Secret/1970, A/1.flac");
        ml.write("../vault/ml.ini", "NFT = yes");
        ml.write("ml.ini", "list.exclude[] = *NFT*");
        ml.run("scan", "vault");
        Files.move(ml.folder().resolve("vault"), ml.folder().resolve("away"));
        assertNoSecretOnlineOrShelved();
        assertThat(ml.run("export", "text", "--trade").err()).contains("The disk \"vault\" is withheld");
    }

    @Test
    void aWithheldTrackIsInNoCountLengthOrTitle() throws IOException {
        flac("Open/1973, Four/1 Secret [NFT].flac", 50, "ALBUM=Secret night");
        flac("Open/1973, Four/2.flac", 2);
        ml.write(
                "Open/1973, Four/album.ini", "album.tracks[] = Secret song\nalbum.tracks[] = Tide\nalbum.seconds = 52");
        ml.write("Open/1973, Four/info [NFT].txt", "Venue: Secret Hall\nTaper: Secret Sam");
        assertNoSecretOnlineOrShelved();
        JsonNode list = ml.run("export", "json", "--trade", "date:1973").json();
        assertThat(Json.rows(list.at("/albums/0/tracks"), "title")).containsExactly("Tide");
        assertThat(list.at("/totals/tracks").asInt()).isEqualTo(1);
        assertThat(list.at("/totals/seconds").asInt()).isEqualTo(2);
        assertThat(list.at("/totals/bytes").asLong())
                .isEqualTo(Files.size(ml.folder().resolve("shelf/Open/1973, Four/2.flac")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Open/1973, Four/2 Secret.flac", "Open/1973, Four"})
    void aRenameSinceTheScanCountsForAShelvedBackupToo(String marked) throws IOException {
        tracks("Open/1973, Four/1.flac", "Open/1973, Four/2 Secret.flac");
        tracks("../backup/Open/1973, Four/1.flac", "../backup/Open/1973, Four/2 Secret.flac");
        ml.run("scan", "music", "backup");
        Files.move(ml.folder().resolve("backup"), ml.folder().resolve("away"));
        Files.move(ml.path(marked), ml.path(marked.replaceFirst("(\\.flac)?$", " [NFT]$1")));
        assertThat(traded()).contains("Three").doesNotContain("Secret");
        assertNoSecretOnlineOrShelved();
    }

    @Test
    void anAlbumThatLinksIntoAMarkedFolderIsWithheld() throws IOException {
        Needs.symbolicLinks();
        tracks("../private [NFT]/Show/1.flac");
        Files.createSymbolicLink(ml.path("Open/1973, Secret"), ml.folder().resolve("private [NFT]/Show"));
        scan();
        assertThat(traded()).contains("Three").doesNotContain("Secret");
    }

    @Test
    void archivesAreWithheldByNameAndByTheirIni() throws IOException {
        Stream.of("1973 Secret NFT.zip", "1974 Secret.zip", "1975 Free.zip")
                .forEach(name -> ml.write("Open/" + name, name));
        scan();
        ml.write("Open/1974 Secret.zip.ini", "nft=1");
        assertThat(traded()).contains("Free").doesNotContain("Secret");
        assertNoSecretOnlineOrShelved();
    }

    @Test
    void theIniOfAnArtistsLooseTracksIsAboutThemAlone() throws IOException {
        tracks("Open/Secret.flac");
        ml.write("Open/album.ini", "album.option[NFT] = yes");
        assertNoSecretOnlineOrShelved();
    }

    @Test
    void anAlbumsOwnIniLiftsAMarkInItsNameAndTitle() {
        tracks("Open/1973, HIDDEN Valley [NFT]/1.flac");
        ml.write(
                "Open/1973, HIDDEN Valley [NFT]/album.ini",
                "album.title = HIDDEN Valley\nalbum.option[NFT] = no\nalbum.option[HIDDEN] = no");
        scan();
        assertThat(traded()).contains("Valley");
    }

    @ParameterizedTest
    @CsvSource({
        "NFT=no SBD,true",
        "x.NFT=no.sbd.flac16,true",
        "NFT=2001-01-01 remaster,true",
        "NFT=2001-01-01-sbd,true",
        "NFT=2999-01-01 remaster,false",
        "NFT=2001-01-01-2999-01-01,false",
        "NFT=no trades,false",
        "NFT=nobody else,false",
        "[NFT=no sharing],false"
    })
    void outsideBracketsAValueEndsWithItsWord(String name, boolean offered) {
        tracks("Open/1973, Valley " + name + "/1.flac");
        scan();
        assertThat(traded().contains("Valley")).isEqualTo(offered);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NFT = yes", "artist.notes[] = NFT, ask first"})
    void anArtistsMarkThatWasSeenWithoutAScanHoldsOnTheShelf(String line) throws IOException {
        tracks("Secret/1970, A/1.flac");
        scan();
        ml.write("Secret/artist.ini", line);
        assertThat(traded()).contains("Three").doesNotContain("Secret");
        Files.move(ml.root(), ml.folder().resolve("shelf"));
        assertThat(traded()).contains("Three").doesNotContain("Secret");
    }

    @ParameterizedTest
    @CsvSource({"HIDDEN COVE,true", "COVE [HIDDEN],false", "Cove HIDDEN,false", "COVE NFT,false"})
    void aCueTitleInCapitalsMayHaveTheWordHidden(String title, boolean offered) {
        flac("Open/1973, Valley/image.flac", 2);
        ml.write(
                "Open/1973, Valley/image.cue",
                "FILE image.flac WAVE\nTRACK 1 AUDIO\nINDEX 1 0:00:00\nTRACK 2 AUDIO\nTITLE \"" + title
                        + "\"\nINDEX 1 0:01:00");
        scan();
        assertThat(traded().contains("Valley")).isEqualTo(offered);
        ml.run("copy", "--trade", "--to", "out");
        assertThat(Files.exists(ml.folder().resolve("out/Open/1973, Valley/image.cue")))
                .isEqualTo(offered);
    }

    private void assertNoSecretOnlineOrShelved() throws IOException {
        scan();
        assertThat(traded()).contains("Three").doesNotContain("Secret");
        Files.move(ml.root(), ml.folder().resolve("shelf"));
        assertThat(traded()).contains("Three").doesNotContain("Secret");
    }

    private String traded() {
        return ml.run("export", "json", "--trade").out();
    }
}
