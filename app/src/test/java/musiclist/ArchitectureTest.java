package musiclist;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses APP = new ClassFileImporter().importPath("target/classes");

    /** Each package, and those it may use beside api, dates, report and text. The shell may use all. */
    private static final String ARROWS = """
            report
            text
            dates
            parallel
            files
            naming
            ini      naming
            audio
            query    audio naming
            plugin
            decode   audio
            ffmpeg
            sheets   naming
            resolve  ini naming sheets
            catalog  files naming resolve sheets
            scan     audio catalog files ini naming parallel plugin resolve sheets
            library  catalog ini naming query resolve
            trade    audio catalog decode library naming query resolve
            check    audio catalog ini library naming query resolve
            verify   audio catalog decode edit ffmpeg files library naming parallel resolve scan sheets
            edit     catalog files ini library resolve scan
            lookup   ini
            sharing  catalog files ini library naming resolve scan sheets
            transfer audio catalog decode ffmpeg files ini library naming parallel resolve scan sharing sheets tagging
            tagging  audio catalog decode edit files library resolve scan verify
            export   audio catalog files library naming sharing
            """;

    @Test
    void dataFlowsOneWay() {
        Map<String, Set<String>> allowed = new HashMap<>();
        for (String line : ARROWS.lines().toList()) {
            Set<String> names = new HashSet<>(List.of(line.split(" +")));
            names.addAll(List.of("api", "dates", "report", "text"));
            allowed.put(line.replaceAll(" .*", ""), names);
        }
        Set<String> strays = new TreeSet<>();
        for (JavaClass type : APP) {
            String own = part(type);
            if (!own.isEmpty() && !own.equals("shell")) {
                type.getDirectDependenciesFromSelf().stream()
                        .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                        .filter(target -> target.getName().startsWith("musiclist."))
                        .filter(target -> !allowed.getOrDefault(own, Set.of()).contains(part(target)))
                        .forEach(target -> strays.add(type.getName() + " uses " + target.getName()));
            }
        }
        assertThat(strays).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "org.mapdb..,musiclist.catalog.store",
        "org.pf4j..,musiclist.plugin",
        "org.ini4j..,musiclist.ini",
        "org.apache.commons.csv..,musiclist.trade.theirs",
        "org.jaudiotagger..,musiclist.audio.library",
        "org.springframework..,musiclist.shell",
        "org.jline..,musiclist.shell.."
    })
    void eachLibraryStaysInItsPackage(String library, String home) {
        noClasses()
                .that()
                .resideOutsideOfPackage(home)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(APP);
    }

    @Test
    void theAppNeverUsesTheNetwork() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\.(http\\..*|.*Socket|HttpURLConnection)")
                .check(APP);
    }

    @Test
    void everyPackageStatesItsJob() {
        classes()
                .that()
                .haveSimpleName("package-info")
                .should()
                .beAnnotatedWith(NullMarked.class)
                .check(APP);
        for (JavaClass type : APP) {
            assertThat(APP.contain(type.getPackageName() + ".package-info"))
                    .as(type.getPackageName())
                    .isTrue();
        }
    }

    private static String part(JavaClass type) {
        return type.getPackageName().replaceAll("^musiclist\\.?|\\..*", "");
    }
}
