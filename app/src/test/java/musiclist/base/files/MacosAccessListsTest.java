package musiclist.base.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class MacosAccessListsTest {
    private static final String OLD = "-rw-r--r--@ 1 501  20  812 May  8 10:00 /Music/album.ini";
    private static final String NEW = "-rw-------+ 1 501  20  0 May  9 11:00 /Music/.ml-1.tmp";
    private static final String INHERITED = " 0: group:family inherited allow read,write";

    @Test
    void permissionsAreKeptOnlyWhereBothFilesHaveTheSameEntries() {
        assertThat(AccessLists.sameEntries(List.of(OLD, INHERITED), List.of(NEW, INHERITED)))
                .isTrue();
        assertThat(AccessLists.sameEntries(List.of(OLD), List.of(NEW))).isTrue();
        assertThat(AccessLists.sameEntries(
                        List.of(OLD, " 0: user:guest deny read", INHERITED), List.of(NEW, INHERITED)))
                .isFalse();
        assertThat(AccessLists.sameEntries(List.of(), List.of())).isFalse();
    }
}
