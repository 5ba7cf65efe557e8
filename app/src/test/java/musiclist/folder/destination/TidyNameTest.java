package musiclist.folder.destination;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import musiclist.album.naming.AlbumName;
import musiclist.base.text.SafeNames;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TidyNameTest {
    @Property(tries = 300, seed = "7")
    void readsBackToTheSameFacts(
            @ForAll("dates") String date,
            @ForAll("titles") String title,
            @ForAll("options") Map<String, String> options) {
        AlbumName read = AlbumName.parse(TidyName.format(date, title, options), List.of());

        assertThat(read.date()).isEqualTo(date);
        assertThat(read.title()).isEqualTo(title);
        assertThat(read.options()).isEqualTo(options);
    }

    @Property(tries = 300, seed = "7")
    void anyTitleGivesASafeNameWithTheSameDateAndOptions(
            @ForAll("dates") String date, @ForAll String title, @ForAll("options") Map<String, String> options) {
        String name = TidyName.format(date, "x" + title.repeat(3), options);

        assertThat(SafeNames.of(name)).isEqualTo(name);
        assertThat(AlbumName.parse(name, List.of()).date()).isEqualTo(date);
        assertThat(AlbumName.parse(name, List.of()).options()).containsAllEntriesOf(options);
    }

    @Provide
    Arbitrary<String> dates() {
        return Arbitraries.of("1977-05-08", "1979", "197x", "1975-xx-xx", "1981-11");
    }

    @Provide
    Arbitrary<String> titles() {
        return Arbitraries.of("Old", "Mill,", "1984", "(Early)", "Færge", "-", "10,000", "海", "It's")
                .list()
                .ofMinSize(1)
                .ofMaxSize(6)
                .map(words -> String.join(" ", words));
    }

    @Provide
    Arbitrary<Map<String, String>> options() {
        return Arbitraries.maps(
                Arbitraries.of("AUD", "NFT", "GEN", "SHNID"), Arbitraries.of("true", "1", "no", "2027-06-01"));
    }
}
