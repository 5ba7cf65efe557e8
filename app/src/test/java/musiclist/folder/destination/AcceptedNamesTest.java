package musiclist.folder.destination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import musiclist.base.platform.OperatingSystem;
import org.junit.jupiter.api.Test;

class AcceptedNamesTest {
    private static final List<String> ALIKE = List.of("Info.txt", "info.txt");

    @Test
    void windowsRefusesNamesOnAnyDisk() {
        assertThat(new AcceptedNames("ReFS", OperatingSystem.WINDOWS)
                        .renames(List.of("Why?.flac", "Aux/G.F."), Map.of()))
                .isEqualTo(Map.of("Why?.flac", "Why_.flac", "Aux/G.F.", "Aux_/G.F"));
    }

    @Test
    void aMacKeepsEveryNameButCannotHoldTwoThatDifferInCase() {
        AcceptedNames mac = new AcceptedNames("apfs", OperatingSystem.MACOS);

        assertThat(mac.of("Why?.flac")).isEqualTo("Why?.flac");
        assertThatThrownBy(() -> mac.renames(ALIKE, Map.of())).hasMessageContaining("would have the same name");
        assertThat(new AcceptedNames("ext4", OperatingSystem.LINUX).renames(ALIKE, Map.of()))
                .isEmpty();
    }
}
