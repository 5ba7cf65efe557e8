package musiclist.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the API to the rules in its package-info. A release adds its new members to released.txt. */
class CompatibilityTest {
    private static final Path RELEASED = Path.of("src/test/resources/released.txt");
    private static final Set<Class<?>> FOR_PLUGINS_TO_IMPLEMENT = Set.of(
            TagReader.class,
            ListExporter.class,
            ReleaseSource.class,
            AudioSource.class,
            AlbumCommand.class,
            SampleSink.class);

    @Test
    void everyReleasedMemberIsStillThere() throws Exception {
        assertThat(members()).containsAll(Files.readAllLines(RELEASED));
    }

    @Test
    void aPluginHasNothingNewToImplement() throws IOException {
        assertThat(FOR_PLUGINS_TO_IMPLEMENT.stream()
                        .flatMap(type -> Stream.of(type.getMethods()))
                        .filter(method -> Modifier.isAbstract(method.getModifiers()))
                        .map(method -> brief(method.toGenericString())))
                .isNotEmpty()
                .isSubsetOf(Files.readAllLines(RELEASED));
    }

    private static Set<String> members() throws IOException, ClassNotFoundException {
        List<String> names;
        try (Stream<Path> files = Files.list(Path.of("target/classes/musiclist/api"))) {
            names = files.map(file -> file.getFileName().toString().replace(".class", ""))
                    .toList();
        }
        Set<String> members = new TreeSet<>();
        for (String name : names) {
            Class<?> type = Class.forName("musiclist.api." + name);
            Stream.of(
                            Stream.of(type.getDeclaredConstructors()).map(Constructor::toGenericString),
                            Stream.of(type.getDeclaredMethods()).map(Method::toGenericString),
                            Stream.of(type.getDeclaredFields()).map(Field::toGenericString))
                    .flatMap(kind -> kind)
                    .filter(member -> member.startsWith("public "))
                    .forEach(member -> members.add(brief(member)));
        }
        return members;
    }

    private static String brief(String member) {
        return member.replaceAll("^public |(musiclist|java)(\\.[a-z]+)+\\.", "");
    }
}
