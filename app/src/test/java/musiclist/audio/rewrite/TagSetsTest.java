package musiclist.audio.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import musiclist.api.Tag;
import musiclist.audio.AudioReader;
import musiclist.audio.block.Bytes;
import musiclist.audio.block.Picture;
import musiclist.audio.names.TagNames;
import musiclist.work.tagging.TaggingFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TagSetsTest extends TaggingFixture {
    private final TagSets sets = new TagSets(new AudioReader(List::of));

    @ParameterizedTest
    @ValueSource(strings = {"flac", "mp3", "ogg", "m4a", "wav", "aiff", "wma"})
    void everyStandardNameAndEveryPictureComesBack(String extension) throws IOException {
        Path file = encode("1." + extension, "");
        String audio = decoded(file);
        List<Tag> tags = new ArrayList<>();
        TagNames.usual()
                .forEach(name -> tags.add(
                        new Tag(name, name.contains("DATE") ? "1977-05" : name.equals("GENRE") ? "Folk" : "1", false)));
        Stream.of("ARTIST", "LYRICS", "COMMENT", "VENUE").forEach(name -> tags.add(new Tag(name, "Žena", false)));
        Picture back = new Picture(4, "Rückseite", Bytes.of(Files.readAllBytes(image("back.jpg", 8))));
        Picture front = Picture.front(Bytes.of(Files.readAllBytes(image("front.png", 8))));
        Picture empty = new Picture(Picture.OTHER, "", Bytes.NONE);

        assertThat(sets.write(file, new TagSet(tags, List.of(back, empty, front))))
                .containsExactly("the " + empty.describe());

        TagSet read = sets.read(file, null);
        assertThat(read.tags()).containsExactlyInAnyOrderElementsOf(tags);
        assertThat(read.pictures()).map(Picture::image).containsExactly(front.image(), back.image());
        assertThat(read.unread()).isEmpty();
        assertThat(decoded(file)).isEqualTo(audio);
    }

    @Test
    void theLanguageOfLyricsIsKeptInId3AndTheirTextElsewhere() throws IOException {
        List<Tag> lyrics = List.of(new Tag("LYRICS::deu", "Ebbe", false), new Tag("LYRICS", "Low tide", false));
        Path mp3 = encode("1.mp3", "");
        Path flac = encode("1.flac", "");

        sets.write(mp3, new TagSet(lyrics, List.of()));
        sets.write(flac, sets.read(mp3, null));

        assertThat(sets.read(mp3, null).tags()).containsAll(lyrics);
        assertThat(listed(flac)).contains("LYRICS=Ebbe\nLYRICS=Low tide\n");
    }

    @Test
    void aSpellingThatContradictsTheStandardOneIsNamed() throws IOException {
        TagSet read = sets.read(flac("A/x/1.flac", 1, "YEAR=2009", "DATE=1977", "TotalTracks=9"), null);

        assertThat(read.tags()).containsExactly(new Tag("DATE", "1977", false), new Tag("TRACKTOTAL", "9", false));
        assertThat(read.unread()).containsExactly("the tag YEAR");
    }
}
