package musiclist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import musiclist.testing.Programs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The bundle as a collector gets it: unpacked, with no JAVA_HOME and no Java on the PATH. */
@EnabledIfSystemProperty(named = "ml.bundle", matches = ".+", disabledReason = "only -Pbundle makes the bundle")
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it needs a POSIX shell")
class BundleIT {
    private static final Path TOP = Path.of("..").toAbsolutePath().normalize();
    private static final String FROM_ARCHIVE = "musiclist.Main source: shared objects file (top)";

    /** Holds the bundle that the tests share, and links to all the system's programs but Java. */
    @TempDir
    static Path shared;

    @TempDir
    Path folder;

    @BeforeAll
    static void unpackAndHideJava() {
        Programs.run(shared, "sh", "-c", """
                tar -xzf "$0" && mv ml-* 'my ml' && mkdir programs || exit
                ln -s /usr/bin/* programs; ln -s /bin/* programs; rm -f programs/java*
                """, System.getProperty("ml.bundle"));
    }

    @Test
    void scansFindsAndCorrectsACopyOfItsSampleLibrary() throws IOException {
        assertThat(sh("command -v java; echo \"$JAVA_HOME\"")).isBlank();

        assertThat(withSample("ml find søndag --count && ml set 'album.option[NFT]=yes' --where depot"
                        + " && ml find --option NFT --count"))
                .isEqualTo("1\nChanged The Night Trams [UK]/1981-11-26, Depot Hall [AUD]/album.ini.\n2\n");
    }

    @Test
    void exportsAPageAndAWorkbookAndReadsThemBack() throws IOException {
        withSample(
                "ml export --output list.html && ml export --output list.xlsx && ml compare list.xlsx && ml compare list.html");

        assertThat(Files.readString(folder.resolve("list.html"))).contains("Søndag Orkester");
        try (ZipFile workbook = new ZipFile(folder.resolve("list.xlsx").toFile())) {
            assertThat(workbook.getEntry("xl/workbook.xml")).isNotNull();
        }
    }

    @Test
    void drawsASpectrumAndMakesATorrent() throws IOException {
        withSample(
                "ml spectrum --where terminus --track 1 --output pictures && ml torrent --where havnefest --output a.torrent"
                        + " && ml torrent --where havnefest --check a.torrent");

        try (Stream<Path> files = Files.walk(folder.resolve("pictures"))) {
            Path picture = files.filter(Files::isRegularFile).findFirst().orElseThrow();
            assertThat(ImageIO.read(picture.toFile()).getWidth()).isGreaterThan(500);
        }
        assertThat(folder.resolve("a.torrent")).isNotEmptyFile();
    }

    /** Outside jdk.charsets, Java has this code page on no platform. */
    @Test
    void readsLegacyText() throws IOException {
        Path album = Files.createDirectories(folder.resolve("music/Band/1977, Tape"));
        Files.writeString(folder.resolve("music/ml.ini"), "list.encoding = x-MacCyrillic\n");
        Files.writeString(album.resolve("album.ini"), "album.title = Ночной поезд\n", Charset.forName("x-MacCyrillic"));

        assertThat(sh("ml scan music && ml find")).contains("Ночной поезд");
    }

    @Test
    void startsAnotherProgram() throws IOException {
        Files.writeString(folder.resolve("editor"), "#!/bin/sh\necho 'album.title = Edited' > \"$1\"\n");

        assertThat(withSample(
                        "chmod +x editor && EDITOR=$PWD/editor ml edit --where depot && ml find title:edited --count"))
                .endsWith("\n1\n");
    }

    @Test
    void prefersItsOwnJava() throws IOException {
        assertThat(sh("JAVA_HOME=$PWD/none ml version")).matches("ml [0-9.]+\n");
    }

    @Test
    void saysWhenItsJavaIsMissing() throws IOException {
        assertThat(sh("mkdir -p cut/runtime && cp -R \"$BUNDLE/bin\" cut && cut/bin/ml version; echo $?"))
                .contains("incomplete", "runtime/bin/java")
                .endsWith("\n1\n");
    }

    @Test
    void keepsAClassDataArchiveAlsoAfterAMoveToAReadOnlyPlace() throws IOException {
        sh("tar -xzf '" + System.getProperty("ml.bundle") + "' && mv ml-* first");
        assertThat(sh(nameMainSource("first"))).contains(FROM_ARCHIVE);
        assertThat(folder.resolve(".cache")).doesNotExist();

        // Java 17 archives no class from a jar whose path has a blank or a letter outside ASCII.
        String place = Runtime.version().feature() >= 25 ? "Søren moved it" : "moved";
        sh("mv first '" + place + "' && chmod -R a-w '" + place + "'");
        try {
            assertThat(sh(nameMainSource(place))).contains(FROM_ARCHIVE);
            assertThat(folder.resolve(".cache/ml")).isDirectoryContaining("glob:**.jsa");
        } finally {
            sh("chmod -R u+w '" + place + "'");
        }
    }

    @Test
    void holdsTheManualAndTheRuntimesLicenceAndNoLinkToTheOutside() throws IOException {
        Path bundle = shared.resolve("my ml").toRealPath();

        assertThat(sh("diff -r -x .DS_Store \"$BUNDLE/docs\" '" + TOP.resolve("docs") + "'"))
                .isEmpty();
        assertThat(bundle.resolve("runtime/legal/java.base/LICENSE")).isNotEmptyFile();
        try (Stream<Path> files = Files.walk(bundle)) {
            assertThat(files.filter(Files::isSymbolicLink))
                    .allSatisfy(link -> assertThat(link.toRealPath()).startsWithRaw(bundle));
        }
    }

    private static String nameMainSource(String place) {
        return "ML_JAVA_OPTS=-Xlog:class+load '" + place + "/bin/ml' version | grep 'musiclist.Main source'";
    }

    private String withSample(String script) throws IOException {
        return sh("cp -R \"$BUNDLE/docs\" . && ml scan docs/sample > scanned && " + script);
    }

    /** Returns both output streams of a shell script that sees none of the build's environment. */
    private String sh(String script) throws IOException {
        Path bundle = shared.resolve("my ml");
        List<String> words = new ArrayList<>(List.of(
                "-i",
                "HOME=" + folder,
                "ML_HOME=" + folder.resolve("home"),
                "BUNDLE=" + bundle,
                "PATH=" + bundle.resolve("bin") + ":" + shared.resolve("programs")));
        words.addAll(Programs.withoutPrivileges(folder));
        words.addAll(List.of("sh", "-c", "exec 2>&1; " + script));
        return Programs.run(folder, "env", words.toArray());
    }
}
