package musiclist.base.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import musiclist.base.report.Cancelled;
import musiclist.testing.Programs;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"zip", "zip64", "7z", "tar", "gz", "bz2", "xz"})
    void listsAndUnpacksOneFolderOfEachKind(String kind) throws IOException {
        Archive archive = open(
                SampleArchives.of(kind, "Show 2/a", "./Show/CD1/Été.flac", "Show/Art/", "Show/._x", "__MACOSX/Show/y"));

        assertThat(archive.entries())
                .containsExactly(
                        new Archive.Entry("Show 2/a", 9, SampleArchives.TIME),
                        new Archive.Entry("Show/CD1/Été.flac", 9, SampleArchives.TIME));
        assertThat(archive.bytes()).isEqualTo(18);
        archive.unpack("Show", out(), () -> {});
        assertThat(out().toFile().list()).containsExactlyInAnyOrder("CD1", "Art");
        Path file = out().resolve("CD1/Été.flac");
        assertThat(file).hasContent("content 1");
        assertThat(Files.getLastModifiedTime(file)).isEqualTo(SampleArchives.TIME);
        if (!OS.WINDOWS.isCurrentOs()) {
            assertThat(Files.getAttribute(file, "unix:mode"))
                    .isEqualTo(Files.getAttribute(Files.createFile(folder.resolve("new")), "unix:mode"));
        }
        assertThatThrownBy(() -> archive.unpack("", out(), () -> {})).hasMessageContaining("not empty");
        assertThat(file).exists();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../x",
                "a/../../x",
                "/x",
                "C:/x",
                "c:x",
                "./C:\\x",
                "a\\..\\..\\x",
                "\\\\host\\x",
                "__MACOSX/../x",
                ".. /x"
            })
    void anEntryThatWouldLeaveIsRefused(String name) throws IOException {
        for (String kind : List.of("zip", "7z", "tar")) {
            assertRefused(SampleArchives.of(kind, "fine", name), "outside the folder");
            // On Windows, the library takes the drive off a long name in a tar, which then stays inside.
            if (!(OS.WINDOWS.isCurrentOs() && kind.equals("tar") && name.indexOf(':') == 1)) {
                assertRefused(SampleArchives.of(kind, "fine", name + "y".repeat(200)), "outside the folder");
            }
        }
    }

    @Test
    void linksAndDevicesAreRefusedButAHardLinkInsideIsCopied() throws IOException {
        assertRefused(SampleArchives.zip(out -> {}, entry -> entry.setUnixMode(0120777), "link"), "is a link");
        assertRefused(SampleArchives.tar("UTF-8", link('2', "a", "b")), "is a link");
        assertRefused(SampleArchives.tar("UTF-8", link('3', "a", "")), "is a device");
        assertRefused(SampleArchives.tar("UTF-8", link('1', "a", "../b")), "not in the archive");

        Archive archive = open(SampleArchives.tar(
                "UTF-8", new TarArchiveEntry("./A/x"), link('1', "./B/y", "./A/x"), link('1', "B/z", "B/y")));
        archive.unpack("B", out(), () -> {});
        assertThat(List.of("y", "z"))
                .allSatisfy(name -> assertThat(out().resolve(name)).hasContent("content 0"));
        assertThat(archive.bytes()).isEqualTo(27);
    }

    @Test
    void namesThatCollideAreNumbered() throws IOException {
        Archive archive = open(SampleArchives.of("zip", "a.txt", "a.txt", "A.TXT", "a.txt/b", "é", "e\u0301", "x\\y"));
        archive.unpack("", out(), () -> {});

        List<String> keys = List.of("a.txt", "a (2).txt", "A (3).TXT", "a.txt (4)/b", "é", "e\u0301 (2)", "x/y");
        assertThat(keys).allSatisfy(key -> assertThat(out().resolve(key)).hasContent("content " + keys.indexOf(key)));
        assertThat(archive.renamed()).hasSize(4).containsEntry("A (3).TXT", "A.TXT");
    }

    @ParameterizedTest
    @CsvSource({
        "IBM437,Café Müller/Été.flac",
        "IBM437,Straße.flac",
        "IBM850,Søndag São.flac",
        "UTF-8,Søndag Хор.flac",
        "ISO-8859-1,Café März.flac",
        "IBM866,Концерт в Москве/Группа крови.flac",
        "windows-31j,コンサート/ソング 表.flac"
    })
    void readsZipNamesWhoseEncodingIsNotStated(String encoding, String name) throws IOException {
        byte[] zip = SampleArchives.zip(
                out -> {
                    out.setEncoding(encoding);
                    out.setUseLanguageEncodingFlag(false);
                },
                entry -> {},
                name);

        assertThat(open(zip).entries()).extracting(Archive.Entry::key).containsExactly(name);
    }

    @Test
    void readsLatin1AndLongNamesInATar() throws IOException {
        String longName = "Хор ".repeat(30) + "é";
        assertThat(open(SampleArchives.tar(
                                "ISO-8859-1", new TarArchiveEntry("März/Été"), new TarArchiveEntry(longName)))
                        .entries())
                .extracting(Archive.Entry::key)
                .containsExactly("März/Été", longName);
    }

    @ParameterizedTest
    @ValueSource(strings = {"zip", "7z", "tar", "gz", "bz2", "xz"})
    void aFileThatIsCutShortIsDamaged(String kind) throws IOException {
        byte[] whole = SampleArchives.of(kind, "a", "b");
        for (int length : kind.equals("tar") ? List.of(515, 1024, 1100, 2048) : List.of(40, whole.length - 3)) {
            ArchiveFailure failure = failureOf(Arrays.copyOf(whole, length));
            assertThat(failure).hasMessageContainingAll("download.bin", "download it again");
            assertThat(failure.damaged()).isTrue();
        }
    }

    @Test
    void wrongContentOrSizeIsDamageAndLeavesNothing() throws IOException {
        String zip = new String(SampleArchives.zip(out -> out.setMethod(0), entry -> {}, "a/a", "a/b"), ISO_8859_1);
        assertThat(failureOf(zip.replace("content 1", "content 7").getBytes(ISO_8859_1)))
                .hasMessageContaining("a/b does not match its CRC");
        assertThat(out()).isEmptyDirectory();

        byte[] understated = SampleArchives.of("zip", "a");
        understated[new String(understated, ISO_8859_1).indexOf("PK\1\2") + 24] = 2;
        assertThat(failureOf(understated)).hasMessageContaining("longer than the archive states");

        byte[] lostEntry = zip.getBytes(ISO_8859_1);
        lostEntry[zip.lastIndexOf("PK\1\2")] = 0;
        assertThat(failureOf(lostEntry)).hasMessageContaining("list of entries");
    }

    @Test
    void saysWhatToDoWithWhatItCannotRead() throws IOException {
        assertRefused("Rar!\032\007\001\000".getBytes(ISO_8859_1), "unrar x");
        assertRefused(SampleArchives.sevenZip("secret".toCharArray(), "a"), "password");
        assertRefused(SampleArchives.compressed("gz", "text".getBytes(ISO_8859_1)), "no tar archive inside");
        byte[] zip = SampleArchives.of("zip", "a");
        zip[new String(zip, ISO_8859_1).indexOf("PK\1\2") + 8] |= 1;
        assertRefused(zip, "password");
        zip[zip.length - 18] = 1;
        assertRefused(zip, "split archive");
        Path volume = Files.write(folder.resolve("show.7z.001"), Arrays.copyOf(SampleArchives.of("7z", "a"), 50));
        assertThat(Archive.isArchive(volume)).isTrue();
        assertThatThrownBy(() -> Archive.open(volume)).hasMessageContaining("split archive");
        assertThat(failureOf("<!DOCTYPE html><p>Not found".getBytes(ISO_8859_1)))
                .hasMessageContaining("web page");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gnu", "posix"})
    void readsPastASparseFileAndALabel(String format) throws IOException {
        try (RandomAccessFile sparse =
                new RandomAccessFile(folder.resolve("sparse").toFile(), "rw")) {
            for (int piece = 1; piece < 40; piece++) {
                sparse.seek(piece << 16);
                sparse.write(piece);
            }
        }
        Files.writeString(folder.resolve("last"), "text");
        assumeTrue(Programs.run(folder, "tar", "--version").contains("GNU"), "needs GNU tar");
        Programs.run(folder, "tar", "-cSzf", "a.tgz", "--format", format, "-V", "label", "sparse", "last");

        Archive.open(folder.resolve("a.tgz")).unpack("", out(), () -> {});

        assertThat(out().toFile().list()).containsExactlyInAnyOrder("sparse", "last");
        assertThat(out().resolve("sparse")).hasSameBinaryContentAs(folder.resolve("sparse"));
    }

    @Test
    void stoppingLeavesTheFolderEmpty() throws IOException {
        Archive archive = open(SampleArchives.of("zip", "x/a", "x/b"));

        assertThatThrownBy(() -> archive.unpack("", out(), () -> {
                    if (Files.exists(out().resolve("x/b"))) {
                        throw new Cancelled();
                    }
                }))
                .isInstanceOf(Cancelled.class);
        assertThat(out()).isEmptyDirectory();
    }

    private static TarArchiveEntry link(char type, String name, String target) {
        TarArchiveEntry entry = new TarArchiveEntry(name, (byte) type);
        entry.setLinkName(target);
        return entry;
    }

    private Path out() {
        return folder.resolve("out");
    }

    private Archive open(byte[] bytes) throws IOException {
        return Archive.open(Files.write(folder.resolve("download.bin"), bytes));
    }

    private ArchiveFailure failureOf(byte[] bytes) {
        return catchThrowableOfType(ArchiveFailure.class, () -> open(bytes).unpack("", out(), () -> {}));
    }

    private void assertRefused(byte[] bytes, String words) {
        ArchiveFailure failure = catchThrowableOfType(ArchiveFailure.class, () -> open(bytes));
        assertThat(failure).hasMessageContainingAll("download.bin", words);
        assertThat(failure.damaged()).isFalse();
    }
}
