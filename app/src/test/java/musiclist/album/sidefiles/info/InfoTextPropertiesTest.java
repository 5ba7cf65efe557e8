package musiclist.album.sidefiles.info;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import musiclist.album.naming.SourceKind;
import musiclist.album.naming.TrackName;
import musiclist.album.sidefiles.setlist.Setlist;
import musiclist.api.Fact;
import musiclist.base.encoding.TextFiles;
import musiclist.base.text.Fold;
import musiclist.testing.TextFuzz;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InfoTextPropertiesTest {
    private final Random random = new Random(1);

    @Test
    void aGeneratedTextGivesItsFactsBack() {
        for (int round = 0; round < 500; round++) {
            String artist = pick("The Kites", "Glass Ferry", "Ida Marsh & The Gulls", "Marsh, Pike and Vole", "Öre 5");
            String venue = pick("Old Mill", "Town Hall", "Pike's", "Salle Verte", "20 Ton Club");
            String city = pick("Wold, OH", "Leeds", "Nether Wold, England", "Köln, Germany", "New York, NY");
            LocalDate day = LocalDate.of(1960, 1, 1).plusDays(random.nextInt(22_000));
            String date = day.format(DateTimeFormatter.ofPattern(
                    pick("yyyy-MM-dd", "MMMM d, yyyy", "d MMM yyyy", "EEEE, MMMM d yyyy", "yyyy.MM.dd"), Locale.US));
            SourceKind kind = SourceKind.valueOf(pick("AUD", "SBD", "MTX", "FM"));
            String text = (head(artist, venue, city, date) + "\n\nSource: " + kind + "\nLineage: reel > FLAC\n"
                            + pick("Taper: ", "Taped by ", "Recorded by: ") + "Bo Pike\n\n01. Dance Hall\n02. Paris")
                    .replace("\n", pick("\n", "\r\n", "\r", " \n"));
            Map<Fact, String> facts =
                    Map.of(Fact.VENUE, venue, Fact.CITY, city, Fact.LINEAGE, "reel > FLAC", Fact.TAPER, "Bo Pike");
            InfoText info = InfoText.parse(text, "");
            assertThat(info.artists()).as(text).startsWith(artist);
            assertThat(info).as(text).isEqualTo(new InfoText(info.artists(), day.toString(), facts, kind));
        }
    }

    @Test
    void aDamagedTextGivesOnlyLettersThatItHolds() {
        TextFuzz.run(
                text -> {
                    InfoText info = InfoText.parse(text, "");
                    assertThat(info.date()).matches("|\\d{4}(-\\d\\d){0,2}");
                    assertThat(letters(text))
                            .containsSubsequence(letters(info.artist()).split("", -1));
                    for (String fact : info.facts().values()) {
                        assertThat(fact).isNotBlank().isEqualTo(fact.strip()).doesNotContain("\n", "\r");
                        assertThat(letters(text))
                                .containsSubsequence(letters(fact).split("", -1));
                    }
                },
                "The Kites\nOld Mill\nWold, OH\n5/8/77 (Sunday)\n\nSource: SBD >\nDAT\nTaped by Bo Pike\n1. A\n2. B",
                "The Kites \"Live at Town Hall\" - Leeds (UK) - 8.5.77 [FM]\nLineage\nreel > FLAC",
                "Artist: The Kites\nVenue....Leeds Arena\nLocation: Wold, OH 44101\nDate: May 1977",
                "The Kites, Leeds Arena\n1. A\nRecorded 05-08-77\nat Old Mill, Leeds");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a",
                " ",
                "\n",
                "1",
                "1. ",
                "1/",
                "1:11 ",
                "(",
                "\"",
                "A, ",
                "a - ",
                "> ",
                "-",
                "*",
                "é.",
                "Set 1: A, ",
                "1. A\n",
                "Lineage:\n",
                "DAT >\n",
                "5/8/77 Leeds\n",
                "Taped by ",
                "A and ",
                "do not ",
                "1.1 ",
                "on a hill\n",
                "d1t01 A\n",
                "A\n\n"
            })
    void aMegabyteOfOnePatternIsReadInBoundedTime(String unit) {
        List<TrackName> files = List.of(TrackName.parse("01.flac"), TrackName.parse("02.flac"));
        String line = unit.repeat(TextFiles.LIMIT / unit.length());
        String lines = (unit.repeat(190 / unit.length()) + "x\n").repeat(TextFiles.LIMIT / 190);
        assertTimeoutPreemptively(Duration.ofSeconds(30), () -> {
            for (String text : List.of(line, lines)) {
                assertThat(InfoText.parse(text, "").facts().values()).allMatch(fact -> fact.length() < 10_000);
                assertThat(Setlist.titles(text, files)).isEmpty();
            }
        });
    }

    private String head(String artist, String venue, String city, String date) {
        return pick(
                        "%1$s\n%2$s\n%3$s\n%4$s",
                        "%1$s\n%4$s\n%2$s, %3$s",
                        "%1$s\n%4$s\n%3$s\n%2$s",
                        "%1$s - %4$s - %2$s - %3$s",
                        "%1$s\nLive at %2$s, %3$s (%4$s)",
                        "Artist: %1$s\nDate: %4$s\nVenue: %2$s\nCity: %3$s")
                .formatted(artist, venue, city, date);
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static String letters(String text) {
        return Fold.fold(text).replaceAll("[^a-z]", "");
    }
}
