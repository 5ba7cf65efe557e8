package musiclist.base.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import musiclist.base.platform.OperatingSystem;
import org.junit.jupiter.api.Test;

class ContentsTest {
    @Test
    void onWindowsEachForbiddenNameBecomesASafeOneOfItsOwn() throws IOException {
        List<StoredItem> items = Stream.of("Live: 1977/Why?.flac", "Live: 1977/Why*.flac", "con.txt")
                .map(name -> new StoredItem(
                        name, StoredItem.Spelling.UNICODE, StoredItem.ItemType.FILE, 1, null, StoredItem.NO_CRC, ""))
                .toList();

        Contents contents = new Contents(items, FileTime.fromMillis(0), OperatingSystem.WINDOWS);

        assertThat(contents.files())
                .map(file -> file.entry().key())
                .containsExactly("Live_ 1977/Why_.flac", "Live_ 1977/Why_ (2).flac", "con_.txt");
        assertThat(contents.renamed()).containsEntry("con_.txt", "con.txt");
    }
}
