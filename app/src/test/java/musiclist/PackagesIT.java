package musiclist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import musiclist.testing.AudioFiles;
import musiclist.testing.Needs;
import musiclist.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive, the Debian package and scripts/install, each tried far from the build. */
class PackagesIT {
    private static final Path TOP = Path.of("..").toAbsolutePath().normalize();
    private static final String VERSION = System.getProperty("ml.version");

    @TempDir
    Path folder;

    @Test
    void theArchiveDoesTheMainJobFromAReadOnlyPlace() throws IOException {
        sh("mkdir 'far away' && tar -xzf \"$TOP\"/app/target/ml-" + VERSION
                + ".tar.gz -C 'far away' && chmod -R a-w 'far away'");
        try {
            requireMainJob("far away/ml-" + VERSION + "/bin/ml");
            // The tar of macOS may change the Unicode form of a name.
            Needs.linux("the program tar");
            requireManual("far away/ml-" + VERSION);
        } finally {
            sh("chmod -R u+w 'far away'");
        }
    }

    @Test
    void theZipHoldsTheWindowsLauncherAndTheManual() throws IOException {
        try (ZipFile zip = new ZipFile("target/ml-" + VERSION + ".zip")) {
            assertThat(zip.stream().map(entry -> entry.getName().substring(("ml-" + VERSION).length())))
                    .contains(
                            "/bin/ml",
                            "/bin/ml.cmd",
                            "/lib/jaudiotagger.jar",
                            "/plugins/lists.jar",
                            "/docs/licences.md",
                            "/docs/downloads/wants.txt",
                            "/docs/sample/Søndag Orkester [DK]/")
                    .noneMatch(name -> name.contains("example") || name.contains("cache"));
        }
    }

    @Test
    void theDebianPackageDoesTheMainJob() throws IOException {
        Programs.run(folder, "dpkg-deb", "--extract", TOP.resolve("app/target/ml_" + VERSION + "_all.deb"), "system");

        requireMainJob("system/usr/bin/ml");
        requireManual("system/usr/share/doc/ml");
        assertThat(sh("dpkg-deb --field \"$TOP\"/app/target/ml_" + VERSION + "_all.deb Maintainer"))
                .matches(".+ <.+>\n");
        assertThat(sh("dpkg-deb --field \"$TOP\"/app/target/ml_" + VERSION + "_all.deb Version"))
                .isEqualTo(VERSION + "\n");
    }

    @Test
    void anInstallationOutlivesItsCloneAndLeavesAsItCame() throws IOException {
        cloneWithItsBuild();

        assertThat(sh("clone/scripts/install && clone/scripts/install && mv clone elsewhere"))
                .contains("Installed ml " + VERSION, "Add ");
        requireMainJob(".local/bin/ml");
        requireManual(".local/lib/ml");

        sh("elsewhere/scripts/install --uninstall");
        assertThat(sh("find .local ! -type d ! -path '.local/share/ml/*'")).isEmpty();
        assertThat(folder.resolve(".local/share/ml")).isNotEmptyDirectory();
    }

    @Test
    void installingReplacesNothingOfAnotherProgram() {
        cloneWithItsBuild();

        assertThat(
                        sh(
                                "mkdir -p p/bin && echo other > p/bin/ml; clone/scripts/install --prefix p; echo $?; cat p/bin/ml"))
                .contains("in the way")
                .endsWith("1\nother\n");
        assertThat(sh("clone/scripts/install --prefix; echo $?"))
                .contains("needs a folder")
                .endsWith("2\n");
    }

    /** Every library in lib has its line, so that one cannot slip in unread. */
    @Test
    void theManualNamesEachLibrarysLicence() throws IOException {
        String page = Files.readString(TOP.resolve("docs/licences.md"));
        try (Stream<Path> jars = Files.list(Path.of(System.getProperty("ml.dist"), "lib"))) {
            assertThat(jars.map(jar -> jar.getFileName().toString())
                            .filter(name -> name.endsWith(".jar") && !name.startsWith("ml-")))
                    .isNotEmpty()
                    .allSatisfy(name -> assertThat(page).contains("`" + name.replace(".jar", "") + "`"));
        }
    }

    /** The sources are left out, so the launcher finds nothing to build. */
    private void cloneWithItsBuild() {
        sh("""
                mkdir -p clone/app/src clone/app/target/ml && cd "$TOP" &&
                cp -R README.md docs scripts "$HOME/clone" && cp -R app/src/dist "$HOME/clone/app/src" &&
                cp -p app/pom.xml "$HOME/clone/app" && cp -R app/target/ml/lib app/target/ml/plugins "$HOME/clone/app/target/ml"
                """);
    }

    /** Both streams are compared whole, so a warning of Java's would show. */
    private void requireMainJob(String launcher) throws IOException {
        AudioFiles.flac(
                Files.createDirectories(folder.resolve("music/Band/1977, Leeds [AUD]"))
                        .resolve("1.flac"),
                1);
        Files.createDirectories(folder.resolve("music/Band/1978, York"));

        assertThat(
                        sh(
                                "ml() { '" + launcher + "' \"$@\"; }; ml scan music && ml find --option AUD --count"
                                        + " && ml set 'album.option[NFT]=yes' --where leeds && ml export csv --without NFT --columns title"))
                .isEqualToNormalizingNewlines("""
                        1 artist, 2 albums, 1 track: 2 added, 0 changed, 0 removed; 1 file read.
                        1
                        Changed Band/1977, Leeds [AUD]/album.ini.
                        \uFEFFTitle
                        York
                        """);
    }

    /** Every name and byte is the clone's, the sample library's too. */
    private void requireManual(String place) {
        assertThat(sh("cd '" + place
                        + "' && diff \"$TOP/README.md\" README.md && diff -r -x .DS_Store \"$TOP/docs\" docs"))
                .isEmpty();
    }

    private String sh(String script) {
        return Programs.run(
                folder,
                "env",
                "-u",
                "ML_HOME",
                "-u",
                "XDG_DATA_HOME",
                "-u",
                "XDG_CACHE_HOME",
                "HOME=" + folder,
                "TOP=" + TOP,
                "JAVA_HOME=" + System.getProperty("java.home"),
                "sh",
                "-c",
                "exec 2>&1; " + script);
    }
}
