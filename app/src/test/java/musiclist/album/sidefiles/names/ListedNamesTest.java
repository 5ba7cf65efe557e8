package musiclist.album.sidefiles.names;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ListedNamesTest {
    private static final String HASH = "0123456789abcdef".repeat(2);

    @Property(tries = 300, seed = "7")
    void aReplacedNameIsReadBack(@ForAll("forms") List<String> form, @ForAll("names") String name) {
        String line = form.get(1);
        ListedName old = ListedNames.in(form.get(0), line).get(0);

        List<ListedName> now = ListedNames.in(form.get(0), old.replacedIn(line, name));

        assertThat(old.name()).endsWith("a.flac");
        assertThat(now.get(0).name()).isEqualTo(name);
        assertThat(now.get(0).hash()).isEqualTo(old.hash());
    }

    @Property(tries = 300, seed = "7")
    void findsOnlySpansWithinALine(@ForAll("forms") List<String> form, @ForAll String before, @ForAll String after) {
        String text = before + form.get(1) + after;

        assertThat(ListedNames.in(form.get(0), text))
                .allMatch(name -> name.start() < name.end()
                        && name.end() <= text.lines().toList().get(name.line()).length());
    }

    @Provide
    Arbitrary<List<String>> forms() {
        return Arbitraries.of(
                List.of("x.md5", HASH + " *a.flac"),
                List.of("x.md5", "\\" + HASH + " *\\\\a.flac"),
                List.of("x.md5", "MD5 (a.flac) = " + HASH),
                List.of("x.ffp", "a.flac:" + HASH),
                List.of("x.st5", HASH + "  [shntool]  a.flac"),
                List.of("x.sha256", HASH + HASH + "  a.flac"),
                List.of("x.sfv", "a.flac 0A0B0C0D"),
                List.of("x.cue", "  FILE \"a.flac\" WAVE"),
                List.of("x.cue", "file a.flac wave"),
                List.of("x.m3u", "a.flac"),
                List.of("x.m3u8", "file:///my%20music/a.flac"),
                List.of("x.pls", "File1=a.flac"));
    }

    @Provide
    Arbitrary<String> names() {
        return Arbitraries.strings().withChars("ab1 é海&+'(),%").ofMaxLength(12).map(text -> "01" + text + ".flac");
    }
}
