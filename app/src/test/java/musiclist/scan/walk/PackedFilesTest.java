package musiclist.scan.walk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import musiclist.album.resolve.Stamp;
import musiclist.base.text.FileNames;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PackedFilesTest {

    @Property(seed = "20261224", tries = 200)
    void packingLosesNothing(
            @ForAll List<byte[]> names, @ForAll long size, @ForAll long modified, @ForAll boolean withFault) {
        List<FileEntry> files = new ArrayList<>();
        for (byte[] name : names) {
            Stamp stamp = new Stamp(size + files.size(), modified, ~modified);
            files.add(new FileEntry(
                    FileNames.fromBytes(name, 0, name.length),
                    stamp,
                    withFault && files.size() == 2 ? "it is a pipe" : null));
        }
        assertThat(PackedFiles.of(files)).isEqualTo(files);
    }
}
