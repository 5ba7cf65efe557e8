package musiclist.command;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionTest extends Shelf {
    @Test
    void useNarrowsTheRowsThatLaterCommandsActOn() {
        ml.script("find --sort date", "use 1 3-4", "use 2,3", "set album.option[OFF]=yes");
        assertThat(titles("--option OFF")).containsExactly("Dusk", "Tape");
    }

    @Test
    void aTrackStandsForItsAlbumAndAnArtistForAllOfTheirs() {
        ml.script("find --tracks wick", "set album.option[OFF]=yes", "find --artists zoe", "set album.option[DEM]=yes");
        assertThat(titles("--option OFF")).containsExactly("Leeds");
        assertThat(titles("--option DEM")).containsExactly("Été", "Tape");
    }

    @Test
    void useNeedsNumbersWhereItCannotShowAList() {
        assertThat(ml.script(2, "find", "use").err()).contains("use needs N");
        assertThat(ml.run(2, "use", "--json").err()).contains("use needs N");
    }

    @Test
    void onlySelectedConfinesAFilter() {
        assertThat(ml.script(
                                "find zoe --count",
                                "find --selected date:1960..1979 --count",
                                "find date:1960..1979 --count")
                        .lines())
                .containsExactly("2", "1", "2");
    }

    @Test
    void showTakesARowAndSeesEditsAtOnce() {
        assertThat(ml.script("find zoe --count", "set album.notes[]=Hiss", "show 2")
                        .out())
                .contains("Zoë: Tape", "Hiss")
                .doesNotContain("Été");
    }

    @ParameterizedTest
    @CsvSource({
        "use 5, no row 5",
        "use 0, no row 0",
        "use 1-999999999, no row 5",
        "use 3-2, backwards",
        "use x, no row number",
        "show 9, no row 9"
    })
    void aWrongRowIsAUsageError(String line, String message) {
        assertThat(ml.script(2, "find", line).err()).contains(message);
    }

    @Test
    void itEndsWithTheProcess() {
        ml.run("find");
        assertThat(ml.run(1, "use", "1").err()).contains("nothing is selected");
    }
}
