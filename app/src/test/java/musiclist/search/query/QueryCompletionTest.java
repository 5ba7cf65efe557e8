package musiclist.search.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** What Tab offers within a query. */
class QueryCompletionTest {
    @Test
    void completesFieldsAndValues() {
        Function<SearchField, Collection<String>> values = field -> List.of("Mötley Owls", field.toString());

        assertThat(QueryCompletion.candidates("(d", values)).containsExactly("(date:", "(duration:");
        assertThat(QueryCompletion.candidates("artist:mot", values)).containsExactly("artist:Mötley Owls");
        assertThat(QueryCompletion.candidates("option=o", values)).containsExactly("option=OPTION");
        assertThat(QueryCompletion.candidates("online:", values)).containsExactly("online:yes", "online:no");
        assertThat(QueryCompletion.candidates("title~m", values)).isEmpty();
    }
}
