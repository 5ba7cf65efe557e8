package musiclist.launch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import musiclist.launch.CommandPrompt.Outcome;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The logic of ml.cmd, with stand-ins for Java and Maven. A file in the current folder changes what they do. */
class WindowsLauncherIT {
    private static final Path LAUNCHER = Path.of("../scripts/ml.cmd");

    /** The cmd.exe of wine 8 drops this sign from every value that it expands. */
    private static final String PERCENT = CommandPrompt.REAL ? "%" : "";

    /** Notes its call, and copies a lib to where a build puts it. */
    private static final String MAVEN = """
            @echo off
            echo %*>>builds
            echo Maven chatter
            if exist broken exit /b 1
            if exist ..\\changed del ..\\changed
            xcopy /q /i /y lib app\\target\\ml\\lib
            exit /b 0
            """;

    @TempDir
    static Path scratch;

    private static CommandPrompt prompt;

    @TempDir
    Path folder;

    private final Map<String, String> variables = new HashMap<>();

    /** One start of Java. */
    private record Start(String commandLine, List<String> words) {
        String archive() {
            return words.stream()
                    .filter(word -> word.startsWith("-XX:SharedArchiveFile="))
                    .findAny()
                    .orElse("");
        }
    }

    @BeforeAll
    static void open() throws IOException {
        prompt = new CommandPrompt(scratch);
        prompt.compile(
                Path.of("src/test/resources/musiclist/launch/java-stand-in.c").toAbsolutePath(),
                scratch.resolve("java.exe"));
    }

    @AfterAll
    static void close() throws IOException {
        if (prompt != null) {
            prompt.close();
        }
    }

    @BeforeEach
    void javaAndUser() throws IOException {
        java(folder.resolve("Program Files (x86)/jdk"));
        variables.put("JAVA_HOME", name("Program Files (x86)/jdk"));
        variables.put("LOCAL", name("local"));
        variables.put("TOOLS", name("tools"));
    }

    @Test
    void hasWindowsLineEndsAndOnlyAscii() throws IOException {
        assertThat(Files.readString(LAUNCHER, ISO_8859_1).split("\r\n", -1)).allMatch(line -> line.matches("[ -~]*"));
    }

    @Test
    void startsJavaOnceWithTheCommandsOptionsAndPassesItsStatusOn() throws IOException {
        install("Program Files (x86)/ml");
        String lib = name("Program Files (x86)/ml/lib");
        assertThat(ml("version")).isEqualTo(new Outcome(0, ""));
        String archive = starts().get(2).archive();
        variables.put("ML_JAVA_OPTS", "-Xmx2g -Dx=y");

        assertThat(ml("find band").status()).isZero();
        assertThat(ml("nonsense").status()).isEqualTo(2);
        assertThat(ml("").status()).isZero();

        List<Start> starts = starts();
        assertThat(starts).hasSize(3);
        assertThat(archive).contains("\\ml\\cache\\");
        assertThat(starts.get(0).words())
                .containsExactly(
                        name("Program Files (x86)/jdk/bin/java.exe"),
                        "@" + lib + "\\jvm.options",
                        "-Xbootclasspath/a:" + lib + "\\lz4-java.jar",
                        "-cp",
                        lib + "\\*",
                        "-Xmx2g",
                        "-Dx=y",
                        "@" + lib + "\\quick.options",
                        archive,
                        "musiclist.Main",
                        "find",
                        "band");
        assertThat(starts.subList(1, 3))
                .allSatisfy(start -> assertThat(start.words())
                        .contains(
                                "@" + lib + "\\optimizing.options",
                                "-XX:CompilerDirectivesFile=" + lib + "\\compilers.json",
                                archive));
    }

    @Test
    void takesAnyCharacterInPathsAndArguments() throws IOException {
        install("Rock & Roll! (100" + PERCENT + ") Кино");
        java(folder.resolve("Jörg's; Java & more!"));
        variables.put("JAVA_HOME", '"' + name("Jörg's; Java & more!") + '"');
        ml("version");
        starts();

        for (String line : List.of(
                "set \"album.title=Rock & Roll! (100" + PERCENT + ") <live> | Łódź ^\" --where Кино",
                "scan \"D:\\My Music\\\" C:\\Old(1) a=b,c;d * !OS!",
                "artist:\"Band & Crew\" \"\"",
                "find \"12\\\" single\"")) {
            assertThat(ml(line)).isEqualTo(new Outcome(0, ""));
            assertThat(starts()).singleElement().satisfies(start -> {
                assertThat(start.commandLine()).isEqualTo(line);
                assertThat(start.archive()).isNotEmpty();
            });
        }
    }

    @Test
    void keepsAnArchiveForEachJavaAndBuild() throws IOException {
        Path jar = install("ml").resolve("lib/ml-app.jar");
        String first = archiveAfterStarts(3);
        variables.put("JAVA_HOME", name("other"));
        java(folder.resolve("other"));
        assertThat(archiveAfterStarts(3)).isNotEqualTo(first);

        javaAndUser();
        assertThat(archiveAfterStarts(1)).isEqualTo(first);
        Files.setLastModifiedTime(jar, FileTime.from(Instant.parse("2020-01-01T12:00:00Z")));
        assertThat(archiveAfterStarts(3)).isEqualTo(first);
    }

    @Test
    void usesTheUsersCacheWhereItsOwnIsClosedAndRunsWithoutAnArchive() throws IOException {
        Files.createFile(install("ml").resolve("cache"));
        assertThat(archiveAfterStarts(4)).contains("\\local\\ml\\cache\\");
        assertThat(archiveAfterStarts(1)).contains("\\local\\ml\\cache\\");

        install("other");
        Files.createFile(folder.resolve("no-archives"));
        assertThat(archiveAfterStarts(3)).isEmpty();
        assertThat(archiveAfterStarts(1)).isEmpty();
    }

    @Test
    void takesItsOwnJavaThenThatOfJavaHomeThenThatOnThePath() throws IOException {
        java(install("bundle").resolve("runtime"));
        ml("version");
        assertThat(starts()).isNotEmpty().allMatch(start -> start.words().get(0).endsWith("\\runtime\\bin\\java.exe"));

        install("ml");
        java(folder.resolve("tools"));
        variables.put("TOOLS", name("tools/bin"));
        ml("version");
        assertThat(starts()).isNotEmpty().allMatch(start -> start.words().get(0).endsWith("\\jdk\\bin\\java.exe"));

        variables.remove("JAVA_HOME");
        ml("version");
        assertThat(starts()).isNotEmpty().allMatch(start -> start.words().get(0).endsWith("\\tools\\bin\\java.exe"));
    }

    @Test
    void saysWhatIsMissingOrTooOld() throws IOException {
        Path top = install("ml");
        Files.createFile(folder.resolve("old-java"));
        assertFails("needs Java 17", "11.0.2");
        Files.delete(top.resolve("lib/ml-app.jar"));
        assertFails("incomplete", "ml-app.jar");
        variables.put("JAVA_HOME", name("none & nothing"));
        assertFails("none & nothing", "no Java in it");
        variables.remove("JAVA_HOME");
        assertFails("none was found");
        Files.createDirectory(top.resolve("runtime"));
        assertFails("incomplete", "java.exe");
    }

    @Test
    void buildsACheckoutOnceAndAgainAfterAChangeOrAFailure() throws IOException {
        Path top = install("R & B (clone)");
        Files.createFile(Files.createDirectory(top.resolve("app")).resolve("pom.xml"));
        assertFails("needs Maven");

        Files.writeString(
                Files.createDirectory(folder.resolve("tools")).resolve("mvn.cmd"), MAVEN.replace("\n", "\r\n"));
        assertThat(ml("version").text()).startsWith("Building ml.").doesNotContain("chatter");
        starts();
        assertThat(ml("version")).isEqualTo(new Outcome(0, ""));
        assertThat(starts())
                .singleElement()
                .satisfies(start -> assertThat(start.words()).endsWith(CheckoutMain.class.getName(), "version"));

        Path oldJar = Files.createFile(top.resolve("app/target/ml/lib/old.jar"));
        Files.createFile(folder.resolve("changed"));
        assertThat(ml("nonsense").status()).isEqualTo(2);
        assertThat(oldJar).doesNotExist();

        Files.createFile(top.resolve("app/target/ml.unfinished"));
        Files.createFile(top.resolve("broken"));
        assertFails("Maven chatter", "the build failed");
        Files.delete(top.resolve("broken"));
        assertThat(ml("version").status()).isZero();
        assertThat(Files.readAllLines(top.resolve("builds")))
                .hasSize(4)
                .allMatch(line -> line.startsWith("-B -q -Dquick -Dmaven.test.skip=true package"));
    }

    /** Lays out the copy that later lines start, with the real option files and an empty jar. */
    private Path install(String name) throws IOException {
        Path top = folder.resolve(name);
        Files.copy(LAUNCHER, Files.createDirectories(top.resolve("bin")).resolve("ml.cmd"));
        Path lib = Files.createDirectory(top.resolve("lib"));
        for (String file : List.of("jvm.options", "quick-commands.txt")) {
            Files.copy(Path.of("src/main/jvm", file), lib.resolve(file));
        }
        Files.createFile(lib.resolve("ml-app.jar"));
        variables.put("ML", name(name + "/bin/ml.cmd"));
        return top;
    }

    private static void java(Path home) throws IOException {
        Path java = Files.createDirectories(home.resolve("bin")).resolve("java.exe");
        if (!Files.exists(java)) {
            Files.copy(scratch.resolve("java.exe"), java);
        }
    }

    private Outcome ml(String line) throws IOException {
        variables.put("TYPED", " " + line);
        return prompt.batch(folder, variables, """
                set "PATH=%TOOLS%;%SystemRoot%\\System32"
                set "LOCALAPPDATA=%LOCAL%"
                "%ML%"%TYPED%""");
    }

    private void assertFails(String... words) throws IOException {
        Outcome outcome = ml("version");
        assertThat(outcome.text()).containsOnlyOnce("error: ").contains(words);
        assertThat(outcome.status()).isOne();
    }

    /** Runs ml, and returns the option by which the last of so many starts of Java got an archive. */
    private String archiveAfterStarts(int count) throws IOException {
        assertThat(ml("version")).isEqualTo(new Outcome(0, ""));
        List<Start> starts = starts();
        assertThat(starts).hasSize(count);
        return starts.get(count - 1).archive();
    }

    /** Returns the starts of Java since the last call. */
    private List<Start> starts() throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve("starts"));
        Files.delete(folder.resolve("starts"));
        return lines.stream()
                .map(line -> List.of(line.split("\t", -1)))
                .map(cells -> new Start(cells.get(0), cells.subList(1, cells.size())))
                .toList();
    }

    private String name(String path) {
        return CommandPrompt.name(folder.resolve(path));
    }
}
