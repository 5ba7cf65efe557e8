package musiclist.base.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import musiclist.testing.LibraryFixture;
import musiclist.testing.Needs;
import musiclist.testing.Programs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nobody gains access to a file because ml replaced it. Python sets and reads the access control lists. */
class AccessRightsTest extends LibraryFixture {
    private static final String ACCESS = "system.posix_acl_access";
    private static final String DEFAULT = "system.posix_acl_default";

    /** The owner and user 65534 may read and write, and the group may not. */
    private static final String SET = """
            import os, struct, sys
            entries = [(1, 7, -1), (2, 6, 65534), (4, 0, -1), (16, 6, -1), (32, 0, -1)]
            os.setxattr(sys.argv[1], sys.argv[2], struct.pack('<I', 2) + b''.join(struct.pack('<HHi', *e) for e in entries))
            """;

    private static final String SHOW = """
            import os, sys
            name, key = sys.argv[1:]
            print(oct(os.stat(name).st_mode), os.getxattr(name, key).hex() if key in os.listxattr(name) else 'no list')
            """;

    @BeforeEach
    void oneAlbum() {
        tracks("Band/One/1.flac");
        ml.write("Band/One/album.ini", "album.title = One\n");
        ml.write("list.csv", "old");
        scan();
    }

    @ParameterizedTest
    @CsvSource({
        "Band/One/album.ini, set album.date=1977 --where band",
        "Band/One/1.flac, tag A=b --where band --yes",
        "list.csv, export --output music/list.csv"
    })
    void aListIsKeptAndNoneIsInherited(String name, String line) throws IOException {
        Needs.linux("the access control lists");
        Path file = Files.setPosixFilePermissions(ml.path(name), PosixFilePermissions.fromString("rw-r-----"));
        python(SET, file.getParent(), DEFAULT);
        replaceAndExpectSameRights(file, line, "no list");
        python(SET, file, ACCESS);
        replaceAndExpectSameRights(file, line, "feff0000");
    }

    @Test
    void aNameMayHoldAnyBytes() throws IOException {
        Path plain = ml.write("plain", "old");
        python(SET, plain, ACCESS);
        String before = python(SHOW, plain, ACCESS);
        Path odd = Files.move(plain, ml.path("-K\uDCF6ln $(x) %s \\n\n"));
        AtomicFile.write(odd, out -> out.write(new byte[1]));

        assertThat(python(SHOW, Files.move(odd, plain), ACCESS)).isEqualTo(before);
    }

    @Test
    void aListIsFoundAmongManyFiles() {
        List<Path> files = IntStream.rangeClosed(0, AccessListSurvey.BATCH)
                .mapToObj(number -> ml.write("Many/" + number + " K\uDCF6ln\n/album.ini", ""))
                .toList();
        Path last = ml.write("Many/last/album.ini", "");
        python(SET, last, ACCESS);
        AccessListSurvey survey = new AccessListSurvey(
                Stream.concat(files.stream(), Stream.of(last)).toList());

        assertThat(files.subList(0, AccessListSurvey.BATCH)).noneMatch(survey::mayHaveList);
        assertThat(survey.mayHaveList(last)).isTrue();
    }

    @Test
    void aTemporaryFileAndTheJournalArePrivate() throws IOException {
        Needs.permissions();
        List<String> seen = new ArrayList<>();
        AtomicFile.write(ml.path("list.csv"), out -> seen.addAll(permissionsIn(ml.root(), ".ml-*")));
        AccessRights.set(ml.path("Band/One/1.flac"), "rw-------");
        seen.add(Attributes.permissions(AtomicFile.draftBeside(ml.path("Band/One/1.flac"))));
        ml.run("set", "album.date=1977", "--where", "band");
        seen.addAll(permissionsIn(ml.home().resolve("undo"), "*"));

        assertThat(seen).containsExactly("rw-------", "rw-------", "rw-------");
        assertThat(Attributes.permissions(ml.home().resolve("undo"))).isEqualTo("rwx------");
    }

    @Test
    void theCopyOfAPrivateFileIsPrivate() throws IOException {
        Needs.permissions();
        AccessRights.set(ml.path("Band/One/1.flac"), "rw-------");
        ml.run("copy", "band", "--to", "out");

        assertThat(permissionsIn(ml.folder().resolve("out/Band/One"), "*.flac")).containsExactly("rw-------");
    }

    @ParameterizedTest
    @CsvSource({"rw-r--r--, rw-r--r--", "rw-rw-r--, rw-r--r--", "rw-r-----, rw-------", "rw----r--, rw-------"})
    void anotherGroupGetsOnlyWhatEverybodyHad(String old, String narrowed) {
        assertThat(AccessRights.forAnyGroup(old)).isEqualTo(narrowed);
    }

    private void replaceAndExpectSameRights(Path file, String line, String list) {
        String before = python(SHOW, file, ACCESS);
        ml.script(line);
        assertThat(python(SHOW, file, ACCESS)).contains(list).isEqualTo(before);
        if (!line.startsWith("export")) {
            ml.run("undo");
            assertThat(python(SHOW, file, ACCESS)).isEqualTo(before);
        }
    }

    private String python(String script, Path file, String key) {
        return Programs.run(ml.folder(), "python3", "-c", script, file.toString(), key);
    }

    private static List<String> permissionsIn(Path folder, String glob) throws IOException {
        List<String> permissions = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
            for (Path file : files) {
                permissions.add(Attributes.permissions(file));
            }
        }
        return permissions;
    }
}
