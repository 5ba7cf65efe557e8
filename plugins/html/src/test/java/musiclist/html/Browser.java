package musiclist.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.condition.OS;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;

/** Headless Chromium, and a server on the loopback address that notes what it is asked for. */
final class Browser implements AutoCloseable {
    final List<String> requests = new CopyOnWriteArrayList<>();
    private final ChromeDriver driver;
    private final HttpServer server;
    private volatile byte[] page = new byte[0];
    private int pages;

    /** Names both programs, so that Selenium never looks for one to download. */
    Browser() throws IOException {
        ChromeOptions options = new ChromeOptions()
                .setBinary(installed("chromium"))
                .addArguments("--headless", "--no-sandbox", "--disable-dev-shm-usage")
                .addArguments("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(installed("chromedriver"))
                        .build(),
                options);
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.add(exchange.getRequestURI().getPath());
            exchange.getResponseHeaders().add("Content-Type", "text/html");
            exchange.sendResponseHeaders(200, page.length);
            exchange.getResponseBody().write(page);
            exchange.close();
        });
        server.start();
    }

    /** Goes back to a light desktop screen with JavaScript. */
    void reset() {
        scripts(true);
        media("screen", "light");
        width(1280);
    }

    /** Gives each page a path of its own, and with it its own saved values. */
    void open(String html) {
        open(html, "");
    }

    void open(String html, String queryOrAnchor) {
        page = html.getBytes(UTF_8);
        requests.clear();
        driver.get("http://127.0.0.1:" + server.getAddress().getPort() + "/" + ++pages + ".html" + queryOrAnchor);
    }

    /** Drops the timers without a delay, so that the page stays as it is in its first moment. */
    void openWithoutBackgroundWork(String html) {
        Map<String, Object> script = driver.executeCdpCommand(
                "Page.addScriptToEvaluateOnNewDocument",
                Map.of(
                        "source",
                        "{ const set = setTimeout; setTimeout = (...args) => args.length > 1 && set(...args); }"));
        open(html);
        driver.executeCdpCommand("Page.removeScriptToEvaluateOnNewDocument", script);
    }

    void print() {
        driver.executeCdpCommand("Page.printToPDF", Map.of("pageRanges", "1"));
    }

    void reload() {
        driver.navigate().refresh();
    }

    void scripts(boolean on) {
        driver.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", !on));
    }

    void media(String type, String scheme) {
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("media", type, "features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    }

    void width(int pixels) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", pixels, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    void choose(String menu, String value) {
        find("select[name=" + menu + "] option[value='" + value + "']").click();
    }

    void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    /** Returns the text of each match that is not hidden. */
    List<String> shown(String selector) {
        Object texts = driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])]"
                        + ".filter(e => e.checkVisibility()).map(e => e.textContent.trim())",
                selector);
        return ((List<?>) texts).stream().map(String::valueOf).toList();
    }

    /** Waits for the value if it is a promise. */
    Object eval(String expression) {
        return driver.executeScript("return " + expression);
    }

    /** Waits until a condition holds; the driver gives up after 30 seconds. */
    void await(String condition) {
        eval("new Promise(done => { const look = () => (" + condition
                + ") ? done() : setTimeout(look, 20); look(); })");
    }

    String clipboard() {
        driver.setPermission("clipboard-read", "granted");
        return (String) eval("navigator.clipboard.readText()");
    }

    /** Returns the script errors and refusals by the page's policy since the last call. */
    List<String> complaints() {
        return driver.manage().logs().get("browser").getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
        server.stop(0);
    }

    private static File installed(String name) {
        Assumptions.assumeTrue(OS.LINUX.isCurrentOs(), "needs the program " + name + " of Linux");
        Optional<File> found = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .map(folder -> new File(folder, name))
                .filter(File::canExecute)
                .findFirst();
        assertThat(found.isEmpty() && "true".equals(System.getenv("CI")))
                .as("%s is missing in CI", name)
                .isFalse();
        return found.orElseGet(() -> Assumptions.abort(name + " is not installed"));
    }
}
