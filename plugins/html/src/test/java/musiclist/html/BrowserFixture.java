package musiclist.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;

/** One browser for a class of tests. A test also fails on anything that the page logs. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class BrowserFixture {
    Browser browser;

    /** Starts it here, so that each test is reported as skipped where it is missing. */
    @BeforeEach
    void start() throws IOException {
        if (browser == null) {
            browser = new Browser();
        }
        browser.reset();
    }

    @AfterEach
    void nothingWasLogged() {
        if (browser != null) {
            assertThat(browser.complaints()).isEmpty();
        }
    }

    @AfterAll
    void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    List<String> titles() {
        return browser.shown(".title");
    }

    List<String> search(String query) {
        browser.find("#search").clear();
        browser.find("#search").sendKeys(query);
        return titles();
    }
}
