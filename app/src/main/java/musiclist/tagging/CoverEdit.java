package musiclist.tagging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import musiclist.report.Failure;
import musiclist.tagging.block.Bytes;
import musiclist.tagging.block.Picture;
import musiclist.tagging.block.Refusal;
import musiclist.text.FileNames;

/** The changes of pictures. */
public final class CoverEdit {
    private static final int LARGEST = 16 << 20;

    private CoverEdit() {}

    public static Edit embed(Path image) {
        Picture cover = read(image);
        return (file, target) -> file.seeded().map(block -> block.withCover(cover));
    }

    public static Edit remove(boolean all) {
        return (file, target) -> file.tags().map(block -> block.without(all ? block.pictures() : block.covers()));
    }

    private static Picture read(Path image) {
        try {
            BasicFileAttributes file = Files.readAttributes(image, BasicFileAttributes.class);
            if (!file.isRegularFile() || file.size() > LARGEST) {
                throw new Refusal(
                        file.isRegularFile() ? "it is larger than the limit of 16 MB" : "it is not a regular file");
            }
            return Picture.front(Bytes.of(Files.readAllBytes(image)));
        } catch (Refusal e) {
            throw new Failure("cannot embed " + FileNames.display(image) + ": " + e.reason(), e);
        } catch (IOException e) {
            throw Failure.of("read " + FileNames.display(image), e);
        }
    }
}
