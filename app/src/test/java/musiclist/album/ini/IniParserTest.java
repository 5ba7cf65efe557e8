package musiclist.album.ini;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Map;
import java.util.stream.Stream;
import musiclist.base.text.Lengths;
import musiclist.testing.TextFuzz;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class IniParserTest {
    static Stream<String[]> values() {
        return Stream.of(
                new String[] {"\"one; two\" ; comment", "one; two"},
                new String[] {"bare words ; comment", "bare words"},
                new String[] {"NO", "NO"},
                new String[] {"Suite #5 ${HOME} a=b", "Suite #5 ${HOME} a=b"},
                new String[] {"\"Say \\\"hi\\\" \\\\ C:\\new\"", "Say \"hi\" \\ C:\\new"},
                new String[] {"D:\\tapes\\", "D:\\tapes\\"},
                new String[] {"\"D:\\tapes\\\" ; comment", "D:\\tapes\\"},
                new String[] {"\"The 12\" Mix\"", "The 12\" Mix"},
                new String[] {"\"Kites\" (live)", "\"Kites\" (live)"},
                new String[] {"'a; b'", "a; b"},
                new String[] {"'Til Dawn", "'Til Dawn"},
                new String[] {"“Curly”\u00A0", "Curly"},
                new String[] {"\"two\n  lines\" ; comment", "two lines"});
    }

    @ParameterizedTest
    @MethodSource("values")
    void readsValuesAsPeopleTypeThem(String typed, String value) {
        Ini ini = album("album.title = " + typed + "\nalbum.date = 1970");
        assertThat(ini.faults()).isEmpty();
        assertThat(ini.value(IniKey.ALBUM_TITLE)).isEqualTo(value);
        assertThat(ini.value(IniKey.ALBUM_DATE)).isEqualTo("1970");
    }

    @Test
    void keysAreCaseBlindAndASectionStandsForThePrefix() {
        Ini ini = album(
                "# mine\r Album.OPTION[nft]=yes\r[Album] ; here\roption[ \"a:b\" ] = 1\rnotes[] = x\ralbum.notes[] = y");
        assertThat(ini.faults()).isEmpty();
        assertThat(ini.named(IniKey.ALBUM_OPTION)).containsExactly(Map.entry("NFT", "yes"), Map.entry("A:B", "1"));
        assertThat(ini.values(IniKey.ALBUM_NOTES)).containsExactly("x", "y");
        assertThat(ini.entries()).extracting(Ini.Entry::line).containsExactly(2, 4, 5, 6);
    }

    @Test
    void theLastValueWinsAndAKeyAloneHasNone() {
        assertThat(album("album.title = a\nalbum.title = b").value(IniKey.ALBUM_TITLE))
                .isEqualTo("b");
        assertThat(IniParser.parse("list.title\nlist.title ; a = b\nlist.root[] = \"\"", IniKind.LIST))
                .isEqualTo(Ini.EMPTY);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            what is this             | true  | expected key
            album.option[NFT = yes   | true  | expected key
            album.option[NFT] yes    | true  | expected key
            = 1                      | true  | expected key
            [album                   | true  | expected key
            album.title = "open      | true  | no closing quote
            album.titel = x          | false | Did you mean album.title?
            option[NFT] = yes        | false | Did you mean album.option[NFT]?
            artist.name = x          | false | belongs in artist.ini
            album.seconds = NaN      | false | needs a number
            album.seconds = 1,234    | false | needs a number
            album.duration = 1:99    | false | HH:mm:ss
            album.option = NFT       | false | name in brackets
            album.option[NFT]        | false | has no value
            """)
    void aBadLineIsNamedAndTheOthersApply(String line, boolean unreadable, String message) {
        Ini ini = album("album.date = 1970\n\n" + line + "\nalbum.artist = \"A\"\n");
        assertThat(ini.entries()).extracting(Ini.Entry::value).containsExactly("1970", "A");
        assertThat(ini.faults())
                .extracting(Ini.Fault::line, Ini.Fault::unreadable)
                .containsExactly(tuple(3, unreadable));
        assertThat(ini.faults().get(0).message()).contains(message);
    }

    @Test
    void aFloodOfFaultsIsCutShortWithoutHidingAnUnreadableLine() {
        Ini ini = album("my.key = 1\n".repeat(500) + "not a key\nmy.key = 2\nalbum.title = End");
        assertThat(ini.faults()).hasSizeLessThan(60).anyMatch(Ini.Fault::unreadable);
        assertThat(ini.value(IniKey.ALBUM_TITLE)).isEqualTo("End");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Title                |   | Title      |
            1. One (1:23)        | 1 | One        | 83
            Two (live) (1:00:00) |   | Two (live) | 3600
            99 Kites             |   | 99 Kites   |
            2.5 Miles (slow)     |   | 2.5 Miles (slow) |
            """)
    void readsTrackEntries(String entry, Integer number, String title, Double seconds) {
        assertThat(TrackEntry.parse(entry)).isEqualTo(new TrackEntry(number, title, seconds));
    }

    @Test
    void damageNeverReachesTheNextKeyOrYieldsABadLength() {
        TextFuzz.run(
                text -> {
                    Ini ini = album(text + "\nalbum.option[NFT] = yes");
                    assertThat(ini.named(IniKey.ALBUM_OPTION)).containsEntry("NFT", "yes");
                    assertThat(ini.values(IniKey.ALBUM_SECONDS)).allMatch(value -> Double.parseDouble(value) >= 0);
                    assertThat(ini.values(IniKey.ALBUM_DURATION)).allMatch(value -> Lengths.parse(value) != null);
                    assertThat(ini.values(IniKey.ALBUM_TRACKS))
                            .allMatch(value ->
                                    value.contains(TrackEntry.parse(value).title()));
                },
                "; a\n[album]\ntitle = \"A \\\"b\\\"\" ; c\nseconds = 90,5\nduration = 1:02:03\ntracks[] = '1. A (1:23)'\noption[a:b] = 1");
    }

    private static Ini album(String text) {
        return IniParser.parse(text, IniKind.ALBUM);
    }
}
