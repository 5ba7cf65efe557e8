package musiclist.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import musiclist.testing.Programs;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VolumeSerialTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"mkfs.fat -F 12", "mkfs.fat -F 16", "mkfs.fat -F 32", "mkfs.exfat", "mkntfs --force --quick"})
    void agreesWithBlkid(String formatter, @TempDir Path folder) throws IOException {
        Programs.run(folder, "truncate", "-s", "64M", "disk.img");
        List<String> words = List.of((formatter + " disk.img").split(" "));
        Programs.run(folder, words.get(0), words.subList(1, words.size()).toArray());
        String uuid = Programs.run(folder, "blkid", "--probe", "--output", "value", "--match-tag", "UUID", "disk.img");
        try (InputStream in = Files.newInputStream(folder.resolve("disk.img"))) {
            String serial = VolumeSerial.inBootSector(in.readNBytes(512));
            assertThat(uuid.strip().replace("-", "")).endsWith(serial);
            assertThat(serial).hasSize(8);
        }
    }

    @Property(seed = "12", tries = 200)
    void otherBytesHaveNoSerialNumber(@ForAll @Size(max = 512) byte[] sector) {
        assertThat(VolumeSerial.inBootSector(sector)).isNull();
    }
}
