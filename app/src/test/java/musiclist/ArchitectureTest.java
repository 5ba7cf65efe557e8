package musiclist;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final JavaClasses APP = new ClassFileImporter().importPath("target/classes");

    private static final List<String> LAYERS_FROM_THE_BOTTOM = List.of(
            "api", "base", "audio", "decode", "album", "catalog", "scan", "search", "folder", "work", "plugin", "shell",
            "command", "", "launch");

    @Test
    void layersPointDown() {
        assertThat(APP).allSatisfy(type -> assertThat(LAYERS_FROM_THE_BOTTOM).contains(layer(type)));
        assertThat(APP.stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream()))
                .filteredOn(use ->
                        use.getTargetClass().getBaseComponentType().getName().startsWith("musiclist."))
                .filteredOn(use -> level(use.getTargetClass().getBaseComponentType()) > level(use.getOriginClass()))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"musiclist.work.(*)..", "musiclist.command.(*).."})
    void packagesThatStandSideBySideDoNotUseEachOther(String packages) {
        slices().matching(packages).should().notDependOnEachOther().check(APP);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("musiclist.(**)").should().beFreeOfCycles().check(APP);
    }

    @Test
    void eachClassNameIsUsedOnce() {
        assertThat(APP.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
                .filteredOn(name -> !name.equals("package-info"))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({
        "org.mapdb..,musiclist.catalog.store",
        "org.apache.commons.compress..,musiclist.[base.archive|work.trade.theirs.documents]",
        "org.tukaani..,musiclist.base.archive",
        "org.pf4j..,musiclist.plugin",
        "org.ini4j..,musiclist.album.ini",
        "org.apache.commons.csv..,musiclist.work.trade.theirs",
        "org.dhatim..,musiclist.work.trade.theirs.documents",
        "org.jsoup..,musiclist.work.trade.theirs.documents",
        "org.jaudiotagger..,musiclist.audio.jaudiotagger",
        "org.springframework..,musiclist.shell..",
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

    private static int level(JavaClass type) {
        // The decoders read with the formats' classes, and the check of a rewritten file decodes.
        return LAYERS_FROM_THE_BOTTOM.indexOf(layer(type).replace("decode", "audio"));
    }

    private static String layer(JavaClass type) {
        return type.getPackageName().replaceAll("^musiclist\\.?|\\..*", "");
    }
}
