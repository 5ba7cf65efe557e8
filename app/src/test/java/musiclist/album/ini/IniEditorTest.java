package musiclist.album.ini;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import musiclist.base.encoding.TextDecoder;
import musiclist.base.report.UsageError;
import musiclist.testing.TextFuzz;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IniEditorTest {
    @Test
    void replacesOnlyTheValue() {
        assertThat(edit(
                        "; mine\r\n  Album.Title=Old  ; unsure\r\n\r\nmy.own = D:\\tapes\\",
                        IniChange.set("album.title=New")))
                .isEqualTo("; mine\r\n  Album.Title=\"New\"  ; unsure\r\n\r\nmy.own = D:\\tapes\\");
    }

    @Test
    void addsAKeyInTheStyleOfItsSection() {
        assertThat(edit("[album]\rtitle = A", IniChange.set("album.option[nft]=yes")))
                .isEqualTo("[album]\rtitle = A\roption[NFT] = \"yes\"\r");
    }

    @Test
    void appendsAfterTheListsLastEntry() {
        assertThat(edit("album.notes[] = a\nalbum.date = 1970\n", IniChange.set("album.notes[]=b")))
                .isEqualTo("album.notes[] = a\nalbum.notes[] = \"b\"\nalbum.date = 1970\n");
    }

    @Test
    void removesEveryLineOfAKeyButNoComment() {
        assertThat(edit(
                        "album.notes[] = \"a\nb\"\nalbum.date = 1970\nalbum.notes[] = c ; why\n",
                        IniChange.unset("album.notes")))
                .isEqualTo("album.date = 1970\n; why\n");
    }

    @Test
    void givesAValueToAKeyThatStoodAloneOrWasBroken() {
        assertThat(edit("list.title ; later\n", IniChange.set("list.title=A")))
                .isEqualTo("list.title = \"A\" ; later\n");
        assertThat(edit("list.title = \"open\n", IniChange.set("list.title=A"))).isEqualTo("list.title = \"A\"\n");
    }

    @Test
    void leavesAFileThatAlreadySaysSo() {
        String text = "album.option[nft] = yes";
        assertThat(edit(text, IniChange.set("album.option[NFT]=yes"), IniChange.unset("album.option[AUD]")))
                .isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true, Köln",
        "UTF-16LE, true, 夜",
        "UTF-16BE, false, Köln",
        "windows-1252, false, Köln",
        "windows-1251, false, Дорога"
    })
    void keepsTheEncoding(Charset charset, boolean bom, String word) {
        String old = (bom ? "\uFEFF" : "") + "; " + word + "\r\n";
        assertThat(IniEditor.apply(old.getBytes(charset), List.of(IniChange.set("album.title=" + word)), null))
                .isEqualTo((old + "album.title = \"" + word + "\"\r\n").getBytes(charset));
    }

    @ParameterizedTest
    @ValueSource(strings = {"夜", "Ã©", "Äîðîãà äîìîé"})
    void turnsToUtf8ForTextThatWouldNotReadBack(String title) {
        byte[] changed =
                IniEditor.apply("; Köln\n".getBytes(ISO_8859_1), List.of(IniChange.set("album.title=" + title)), null);
        assertThat(changed).asString(UTF_8).isEqualTo("; Köln\nalbum.title = \"" + title + "\"\n");
    }

    @Test
    void keepsBytesThatTheCodePageDoesNotDefine() {
        byte[] old = "; \230 \304\340\n".getBytes(ISO_8859_1);
        assertThat(IniEditor.apply(old, List.of(IniChange.set("album.date=1970")), Charset.forName("windows-1251")))
                .startsWith(old);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            album.titel=x        | Did you mean album.title?
            title=x              | Did you mean album.title?
            album.colour=red     | The keys are
            album.title          | needs a value
            album.option[NFT]    | album.option[NFT]=yes
            album.option=NFT     | name in brackets
            album.option[NFT=yes | is not a key
            album.notes=x        | album.notes[]=VALUE
            album.seconds=long   | needs a number
            list.encoding=elvish | needs an encoding
            """)
    void refusesAMistypedChange(String change, String message) {
        assertThatThrownBy(() -> IniChange.set(change))
                .isInstanceOf(UsageError.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesLineBreaksAndAValueAfterUnset() {
        assertThatThrownBy(() -> IniChange.set("album.title=a\nalbum.date=1")).hasMessageContaining("line breaks");
        assertThatThrownBy(() -> IniChange.unset("album.title=a")).hasMessageContaining("without a value");
    }

    @Property(seed = "1", tries = 500)
    void whatIsSetReadsBackExactly(@ForAll("values") String value, @ForAll("charsets") Charset charset) {
        byte[] old = "; Köln\nalbum.title = x ; \"why\"\n".getBytes(charset);
        Ini ini = read(IniEditor.apply(
                old, List.of(IniChange.set("album.title=" + value), IniChange.set("album.notes[]=" + value)), null));
        assertThat(ini.faults()).isEmpty();
        assertThat(ini.entries()).extracting(Ini.Entry::value).containsExactly(value, value);
    }

    @Provide
    Arbitrary<String> values() {
        return Arbitraries.strings()
                .withChars("\"'\\;#=:[] \taé©ÃЖ夜“\u00A0\uFEFF")
                .ofMaxLength(12)
                .filter(value -> !value.isBlank());
    }

    @Provide
    Arbitrary<Charset> charsets() {
        return Arbitraries.of("UTF-8", "UTF-16", "UTF-16LE", "ISO-8859-1").map(Charset::forName);
    }

    @Test
    void aChangeHoldsInAnyDamagedFile() {
        List<IniChange> changes = List.of(
                IniChange.set("album.title=Né \"w\"\\"),
                IniChange.set("album.option[NFT]=1"),
                IniChange.unset("album.date"));
        TextFuzz.run(
                text -> {
                    Ini ini = read(IniEditor.apply(text.getBytes(ISO_8859_1), changes, null));
                    assertThat(ini.value(IniKey.ALBUM_TITLE)).isEqualTo("Né \"w\"\\");
                    assertThat(ini.named(IniKey.ALBUM_OPTION)).containsEntry("NFT", "1");
                    assertThat(ini.value(IniKey.ALBUM_DATE)).isNull();
                },
                "; é\r\nalbum.title = \"A\" ; b\r\nalbum.date = 1970\r\n[album]\r\noption[NFT] = no\r\nnotes[] = \"a\r\nb\"");
    }

    private static Ini read(byte[] bytes) {
        return IniParser.parse(TextDecoder.decode(bytes, null).text(), IniKind.ALBUM);
    }

    private static String edit(String text, IniChange... changes) {
        return new String(IniEditor.apply(text.getBytes(UTF_8), List.of(changes), null), UTF_8);
    }
}
