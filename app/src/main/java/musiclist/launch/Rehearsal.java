package musiclist.launch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import musiclist.base.text.FileNames;

/** The everyday commands and a tiny library to run them on. The classes that they load go into the class-data archive. */
final class Rehearsal {
    /** A script ends at the first command that fails, and the classes of the rest would be missing. */
    static final String SCRIPT = """
            help
            scan music
            scan --json
            find --option AUD
            find title date:1970..1979 --json
            find --tracks
            find band
            show 1
            set album.option[NFT]=yes
            export text
            help find
            """;

    private static final String INFO_TEXT = """
            Band
            Old Mill
            Delft, NL
            January 1, 1970
            Source: AUD

            1. One
            2. Two
            """;

    /** Each is the resource with its number and extension, which holds headers, a few tags and next to no audio. */
    private static final List<String> TRACKS = List.of("01 One.flac", "02 Two.mp3", "03.flac", "04.m4a", "05.ogg");

    private Rehearsal() {}

    /** Writes the library into the folder in which the script is to run. */
    static void writeLibrary(Path folder) throws IOException {
        Path music = folder.resolve("music");
        Path album = Files.createDirectories(music.resolve("Band [NL]/1970-01-01, Title [AUD]"));
        Files.createDirectories(music.resolve("Band [NL]/197x, Tape [AUD]"));
        Files.writeString(album.resolve("info.txt"), INFO_TEXT);
        Files.writeString(album.resolve("album.ini"), "album.notes[] = \"Note\"\n");
        for (String track : TRACKS) {
            String resource = track.replaceFirst(" \\w+", "");
            try (InputStream in = requireNonNull(Rehearsal.class.getResourceAsStream(resource), resource)) {
                Files.copy(in, album.resolve(track));
            }
        }
        Files.createDirectories(FileNames.resolve(music, "Хор - 1971-01-01 - Old Mill, Delft"));
    }
}
