package musiclist.shell;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import musiclist.shell.output.Tty;
import musiclist.testing.AudioFiles;
import musiclist.testing.Ml;
import musiclist.testing.Needs;
import musiclist.testing.NoAddedCommands;
import musiclist.testing.Slashes;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every command does the same work, and ends with the same status, whether or not its output is read. */
class LostOutputTest {
    /** The status, the line, and lines that prepare for it. Each command needs a row. */
    private static final String ROWS = """
            0 | scan music --verbose
            0 | roots
            0 | forget music
            1 | check
            0 | plugins
            0 | find --tracks
            2 | use band
            0 | show band
            0 | play band
            0 | open band --dry-run
            0 | stats
            0 | export text
            0 | export csv --output list.csv
            0 | set album.title=x --where band
            0 | unset album.title --where band | set album.title=x --where band
            0 | edit --where band
            0 | move --name {number}-{file} --where one --yes
            0 | lookup --where one --release 0a1b2c3d-0000-4000-8000-00000000abcd
            0 | undo | set album.title=x --where band
            1 | inspect music/Band/One/1.flac music/Other/Bad/1.flac
            0 | tag A=b --where band --yes
            0 | cover --embed front.png --where band --yes
            0 | blocks --padding 9 --where band --yes
            0 | gain --where band
            0 | gain --remove --where band --yes | tag REPLAYGAIN_TRACK_GAIN=1 --where band --yes
            0 | spectrum --where one --output home/spectra
            1 | verify
            1 | checksum ffp
            0 | checksum md5 band --write
            0 | dupes
            0 | compare theirs.csv
            0 | copy band --to out
            0 | torrent --where one --output one.torrent
            0 | import arrived --to music --artist Band --yes
            0 | backup home/saved
            0 | restore home/saved | backup home/saved | forget music
            0 | help
            0 | completion bash
            0 | version
            0 | clear
            0 | exit
            """;

    private static HttpServer service;

    @TempDir
    Path folder;

    @BeforeAll
    static void serveOneRelease() throws IOException {
        service = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        service.createContext("/", exchange -> {
            exchange.sendResponseHeaders(200, 0);
            try (OutputStream out = exchange.getResponseBody()) {
                out.write("{\"title\": \"Found\", \"media\": []}".getBytes(UTF_8));
            }
        });
        service.start();
    }

    @AfterAll
    static void stopService() {
        service.stop(0);
    }

    static Stream<String> commands(@TempDir Path folder) {
        return new Ml(folder)
                .run("completion", "bash", "--line", "ml ").lines().stream().skip(1);
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aClosedPipeChangesNeitherTheWorkNorTheStatus(String command) throws IOException {
        List<String[]> rows = ROWS.lines()
                .map(row -> row.split(" \\| "))
                .filter(row -> row[1].split(" ", 2)[0].equals(command))
                .toList();
        assertThat(rows).as("rows for " + command).isNotEmpty();
        if (command.equals("play") || command.equals("edit")) {
            Needs.shell();
        }
        for (String[] row : rows) {
            Ml read = library(row);
            Ml unread = library(row);
            int status = Integer.parseInt(row[0]);
            read.run(status, row[1].split(" "));
            Ml.Result result = unread.start(InputStream.nullInputStream(), closedPipe(), row[1].split(" "));

            assertThat(result.status()).as(result.err()).isEqualTo(status);
            assertThat(result.err()).doesNotContain("cannot write the output");
            assertThat(state(unread)).isEqualTo(state(read));
        }
    }

    @Test
    void aScriptGoesOnAndActsOnWhatFindSelected() throws IOException {
        Ml ml = library();
        byte[] script = "find one\nset album.date=1977\ncheck\nset album.date=1999".getBytes(UTF_8);

        assertThat(ml.start(new ByteArrayInputStream(script), closedPipe()).status())
                .isEqualTo(1);
        assertThat(ml.read("Band/One/album.ini")).contains("1977");
        assertThat(ml.path("Band/Two/album.ini")).doesNotExist();
    }

    @Test
    void onlyStandardErrorMayBeClosedFromTheStart() {
        OutputStream open = OutputStream.nullOutputStream();
        assertThat(warnAndPrint(open, failing("Bad file descriptor"))).isEqualTo("finished with 0");
        assertThat(warnAndPrint(failing("Bad file descriptor"), open)).isEqualTo("finished with 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"find", "export text", "version", "copy band --to out"})
    void aFullDiskIsAFailureAndStopsNoCopy(String line) throws IOException {
        Ml ml = library();
        Ml.Result result = ml.start(InputStream.nullInputStream(), fullDisk(), line.split(" "));

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).containsOnlyOnce("cannot write the output: no space left");
        assertThat(state(ml).keySet().stream().filter(name -> name.startsWith("out/")))
                .hasSize(line.startsWith("copy") ? 4 : 0);
    }

    @Test
    void aNewCommandGoesOnAndOnlyAFullStandardErrorFailsIt() throws IOException {
        assertThat(warnAndPrint(closedPipe(), closedPipe())).isEqualTo("finished with 0");
        assertThat(warnAndPrint(closedPipe(), fullDisk())).isEqualTo("finished with 1");
    }

    private String warnAndPrint(OutputStream out, OutputStream err) {
        StringBuilder outcome = new StringBuilder();
        Command command = Scripted.of("new", call -> {
            call.monitor().warn("look");
            call.out().stream().write(new byte[1 << 20]);
            outcome.append("finished");
        });
        ProcessEnvironment around = new ProcessEnvironment(
                InputStream.nullInputStream(),
                out,
                err,
                Map.of(),
                folder,
                folder,
                folder,
                Clock.systemUTC(),
                Tty.NONE,
                new Interrupts(() -> {}));
        int status = new Shell(around, List.of(Group.of("Commands", command)), new NoAddedCommands(), Optional::empty)
                .run(List.of("new"));
        return outcome + " with " + status;
    }

    private Ml library(String... row) throws IOException {
        Ml ml = new Ml(Files.createTempDirectory(folder, "run"))
                .at(Instant.parse("2020-02-02T00:00:00Z"))
                .env("EDITOR", "echo album.title=Typed >")
                .env("ML_PLAYER", "/bin/sh -c :")
                .env("ML_CONTACT", "me@example.org")
                .env(
                        "ML_MUSICBRAINZ_URL",
                        "http://127.0.0.1:" + service.getAddress().getPort());
        List<String> tracks = List.of("One/1", "One/2", "Two/1", "Two/2");
        tracks.forEach(track -> AudioFiles.flac(ml.path("Band/" + track + ".flac"), 1 + tracks.indexOf(track)));
        AudioFiles.flac(ml.path("../arrived/1977-05-08 Old Mill/1.flac"), 9);
        ml.write("Other/Bad/1.flac", "fLaC and no more");
        ml.write("../theirs.csv", "Artist,Date,Venue\nBand,1977-05-08,Old Mill\n");
        ImageIO.write(
                new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB),
                "png",
                ml.path("../front.png").toFile());
        ml.run("scan", "music");
        Stream.of(row).skip(2).forEach(ml::script);
        return ml;
    }

    /** Returns the files outside the state folder, and what the catalog lists. */
    private static Map<String, String> state(Ml ml) throws IOException {
        Map<String, String> state = new TreeMap<>();
        state.put("catalog", ml.run("find").out());
        try (Stream<Path> files = Files.walk(ml.folder())) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (!file.startsWith(ml.home())) {
                    state.put(Slashes.forward(ml.folder().relativize(file)), Files.readString(file, ISO_8859_1));
                }
            }
        }
        state.replaceAll((name, content) -> content.replace(ml.folder().toString(), ""));
        return state;
    }

    private static OutputStream closedPipe() throws IOException {
        if (OS.WINDOWS.isCurrentOs()) {
            // Java's own pipes are sockets there, and take the first bytes without an error.
            return failing("The pipe is being closed");
        }
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (Pipe.SinkChannel sink = pipe.sink()) {
            return failing(
                    catchThrowable(() -> sink.write(ByteBuffer.allocate(1))).getMessage());
        }
    }

    private static OutputStream fullDisk() {
        return failing("No space left on device");
    }

    private static OutputStream failing(String reason) {
        return new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(reason);
            }
        };
    }
}
