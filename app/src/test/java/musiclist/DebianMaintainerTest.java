package musiclist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import musiclist.testing.Programs;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.ProjectHelper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The step of the build that names the Debian package's maintainer. */
class DebianMaintainerTest {
    @TempDir
    Path clone;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Ann <a@x.example> | Bo    | b@x.example      | Cy | c@x.example | Ann <a@x.example>
            ''                | Søren | b@x.example      | Cy | c@x.example | Søren <b@x.example>
            ''                | ''    | Bo <b@x.example> | Cy | c@x.example | Bo <b@x.example>
            ''                | Di    | Bo <b@x.example> | '' | ''          | Di <b@x.example>
            ''                | ''    | b@x.example      | Cy | c@x.example | Cy <b@x.example>
            ''                | ''    | ''               | Cy | c@x.example | Cy <c@x.example>
            ''                | ''    | ''               | Cy | ''          | Cy <unknown@address.invalid>
            ''                | ''    | ''               | '' | ''          | Unknown builder <unknown@address.invalid>
            """)
    void comesFromThePropertyOrTheVariablesOrGit(
            String property, String fullName, String email, String gitName, String gitEmail, String expected)
            throws IOException {
        Programs.run(clone, "git", "init");
        Files.writeString(clone.resolve(".git/config"), "[user]\nname = " + gitName + "\nemail = " + gitEmail + "\n");

        assertThat(control(property, fullName, email)).contains("Maintainer: " + expected, "Version: [[version]]");
    }

    @Test
    void aPropertyWithoutAnAddressIsRefused() {
        assertThatThrownBy(() -> control("Ann", "", "")).hasMessageContaining("must have the form 'Name <address>'");
    }

    private List<String> control(String property, String fullName, String email) throws IOException {
        File steps = new File("src/dist/steps.xml").getAbsoluteFile();
        Project build = new Project();
        build.init();
        build.setUserProperty("ant.file", steps.toString());
        build.setUserProperty("top", clone.toString());
        build.setUserProperty("to", clone.resolve("deb").toString());
        build.setUserProperty("deb.maintainer", property);
        build.setUserProperty("env.DEBFULLNAME", fullName);
        build.setUserProperty("env.DEBEMAIL", email);
        ProjectHelper.configureProject(build, steps);
        build.executeTarget("control");
        return Files.readAllLines(clone.resolve("deb/control"));
    }
}
