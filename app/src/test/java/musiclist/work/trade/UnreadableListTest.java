package musiclist.work.trade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.zip.GZIPOutputStream;
import musiclist.testing.Ml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A list that cannot be read is an error, and never a list without albums. */
class UnreadableListTest extends TradeFixture {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                            | it is empty
            Artist,Date,Venue                             | no rows below the header in line 1
            Artist,Date,Venue~Moth,31.06.1978,Mill        | no row below the header in line 1 can be read. Line 2
            <!-- mine --><table><tr><td>Artist            | no line names an album
            <head><title>Artist,Date,Venue</title>        | a web page
            []                                            | no album in it
            {"albums": [], "shows": [{"artist": "Moth"}]} | no album in it
            {"shows": [{"artist": "Moth"}]}               | no list of albums
            [{"band": "Moth"}]                            | no list of albums
            [{"artist": "Moth", "title": "A"}]~[]         | more JSON follows
            Dear Ada,~here is my list.                    | names the columns
            """)
    void theErrorNamesTheCause(String list, String cause) {
        Ml.Result result = compare(1, list.replace('~', '\n'));
        assertThat(result.err()).contains(cause);
        assertThat(result.out()).isEmpty();
    }

    @Test
    void aPackedListIsNamedAsSuch() throws IOException {
        try (OutputStream out =
                new GZIPOutputStream(Files.newOutputStream(ml.folder().resolve(LIST)))) {
            out.write("Artist,Date\nMoth,1977-05-08\n".getBytes(UTF_8));
        }
        assertThat(ml.run(1, "compare", LIST).err()).contains("a packed file");
    }

    @Test
    void anEmptyListOfMlsOwnIsRead() {
        assertThat(compare(ml.run("export", "json").out()).get("onlyTheirs")).isEmpty();
    }
}
