package musiclist.work.tagging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.audio.names.TableSpellings;
import musiclist.audio.names.TagNames;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Setting or removing a name reaches every spelling that reading accepts. */
class SpellingsTest extends TaggingFixture {
    /** Stores each spelling as another program might: as a comment, a free-form tag, and a frame, atom or chunk. */
    private static final String STORE = """
            [[f.tags.add(id3.TXXX(3, name, '1908')) for name in NAMES]
             + [f.tags.add(id3.Frames[name](encoding=3, text='1908')) for name in NAMES
                if name in id3.Frames and name not in ('TYER', 'TDAT', 'TORY')]
             if isinstance(f.tags, id3.ID3) else
             f.update({'----:com.apple.iTunes:' + name: [b'1908'] for name in NAMES}
                      | {chr(169) + name: ['1908'] for name in 'nam ART alb day gen cmt lyr wrt grp too'.split()})
             if path.endswith('m4a') else
             f.update({name: ['1908'] for name in NAMES}), f.save()]""";

    @ParameterizedTest
    @ValueSource(strings = {"flac", "ogg", "opus", "mp3", "m4a", "wav", "aiff", "wma"})
    void noSpellingOfTheWholeTableKeepsItsOldValue(String extension) {
        Path file = encode("1." + extension, "-metadata title=1908 -metadata date=1908 -metadata comment=1908");
        String names = TagNames.usual().stream()
                .flatMap(name -> TableSpellings.of(name).stream())
                .filter(name -> TagNames.isValid(name) && !name.contains(":"))
                .collect(Collectors.joining("', '", "['", "']"));
        mutagen(file, "[f.tags is None and f.add_tags(), " + STORE.replace("NAMES", names) + "]");
        assertThat(values(file)).filteredOn("1908"::equals).hasSizeGreaterThan(200);
        rescan();

        changeAll("1977");
        assertThat(values(file)).contains("1977").doesNotContain("1908");
        assertThat(allTracks("title", "artist", "date")).containsExactly("1977|1977|1977");

        ml.run("undo");
        changeAll("");
        assertThat(values(file)).doesNotContain("1908");
        assertThat(mutagen(file, "f.pprint()")).doesNotContain("1908");
    }

    @Test
    void tagsAroundAnMp3FollowInTheNamesThatTheyHave() {
        String second = id3(3, frame(3, "TIT2", "\0Old") + frame(3, "TALB", "\0Kept"));
        Path file = mp3(id3(4, frame(4, "TIT2", "\0Old")) + second, "");
        mutagen(file, "[a := apev2.APEv2(), a.update({'Title': 'Old', 'Year': '1908', 'Mine': 'Kept'}), a.save(path)]");
        String lyrics3 = "LYRICSBEGINETT00003Old000022LYRICS200";
        ml.write("A/x/1.mp3", (bytes(file) + lyrics3 + id3v1("Old")).getBytes(ISO_8859_1));
        rescan();

        assertThat(change("tag", "TITLE=Newer", "DATE=", "GENRE=Folk").err()).isEmpty();

        assertThat(bytes(file)).doesNotContain("Old", "1908").endsWith("ETT00005Newer000024LYRICS200" + id3v1("Newer"));
        assertThat(mutagen(file, "sorted((k, str(v)) for k, v in apev2.APEv2(path).items())"))
                .isEqualTo("[('Mine', 'Kept'), ('Title', 'Newer')]");
        change("tag", "TITLE=");
        assertThat(values(file)).contains("Kept").doesNotContain("Newer");
    }

    @ParameterizedTest
    @CsvSource({"wma, '{\"date\": [\"1908\"]}'", "m4a, '{\"----:com.apple.iTunes:DATE\": [b\"1908\"]}'"})
    void aFormatsOwnPlaceWinsOverAFreeFormName(String extension, String freeForm) {
        Path file = encode("1." + extension, "");
        rescan();
        change("tag", "DATE=1977");
        mutagen(file, "[f.update(" + freeForm + "), f.save()]");
        rescan();

        assertThat(allTracks("date")).containsExactly("1977");
        change("tag", "--from-catalog");
        assertThat(exported()).contains("DATE=1977");
    }

    @Test
    void aQuickTimeTitleGoesWithANewOne() {
        Path file = encode("1.m4a", "-f mov -c:a aac -metadata title=Old -metadata artist=Kept");
        rescan();

        change("tag", "TITLE=New");

        assertThat(values(file)).doesNotContain("Old");
        assertThat(allTracks("title", "artist")).containsExactly("New|Kept");
    }

    @Test
    void aTagWithAMeaningOfItsOwnStaysBesideANewValue() {
        Path file = flac("A/x/1.flac", 1, "ARTIST=Choir", "AUTHOR=Poet", "YEAR=1908");
        rescan();

        change("tag", "ARTIST=Band", "year=1977");

        assertThat(listed(file)).isEqualTo("ARTIST=Band\nAUTHOR=Poet\nDATE=1977\n");
    }

    @ParameterizedTest
    @CsvSource({
        "mp3, 'COMM::eng,TCMP,TSO2,TSOP,TSRC,TXXX:MusicBrainz Album Id,UFID:http://musicbrainz.org,USLT::eng'",
        "m4a, 'ISRC,MusicBrainz Album Id,MusicBrainz Track Id,cpil,soaa,soar,©cmt,©lyr'"
    })
    void standardNamesGoToStandardPlaces(String extension, String keys) {
        Path file = encode("1." + extension, "");
        rescan();

        change(
                "tag",
                "ENCODER=",
                "COMMENT=a",
                "UNSYNCEDLYRICS=b",
                "COMPILATION=1",
                "ARTISTSORT=c",
                "ALBUMARTISTSORT=d",
                "ISRC=e",
                "MUSICBRAINZ_ALBUMID=f",
                "MUSICBRAINZ_TRACKID=g");

        assertThat(mutagen(file, "','.join(sorted(f.keys())).replace('----:com.apple.iTunes:', '')"))
                .isEqualTo(keys);
    }

    @ParameterizedTest
    @ValueSource(strings = {"flac", "ogg", "mp3", "m4a", "wav", "aiff", "wma"})
    void theCatalogDropsNoRepeatedValue(String extension) {
        encode(
                "1." + extension,
                "-metadata ARTIST=Ola -metadata " + (extension.equals("aiff") ? "author=Ola" : "genre=Folk"));
        rescan();
        change("tag", "--add", "ARTIST=Piet", "TITLE=One", "TITLE=Two");

        change("tag", "--from-catalog");
        assertThat(exported()).contains("ARTIST=Ola", "ARTIST=Piet", "TITLE=One", "TITLE=Two");

        ml.write("A/x/album.ini", "album.artist = Ola Brandt\n");
        change("tag", "--from-catalog");
        assertThat(exported()).contains("ARTIST=Ola Brandt", "ARTIST=Piet");
    }

    private void changeAll(String value) {
        change(Stream.concat(Stream.of("tag"), TagNames.usual().stream().map(name -> name + "=" + value))
                .toArray(String[]::new));
    }

    private List<String> values(Path file) {
        return ml.json("inspect", file.toString()).findValuesAsText("value");
    }
}
