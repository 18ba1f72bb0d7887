package io.flextwin.app.dashboards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.flextwin.app.testing.Tools;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.awaitility.core.ThrowingRunnable;
import org.openqa.selenium.By;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium from the PATH. Elements are named by CSS selectors. */
final class Browser implements AutoCloseable {
    /** A guard against hanging, not a measure of speed. */
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final ChromeDriver driver;

    Browser(Path profile) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Tools.require("chromium").toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--window-size=1440,1500",
                        "--user-data-dir=" + profile);
        if (System.getProperty("user.name").equals("root")) {
            // Chromium refuses to start as root with its sandbox.
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, Level.WARNING.getName()));
        // With the driver named, Selenium downloads none.
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Tools.require("chromedriver").toFile())
                        .build(),
                options);
    }

    static void eventually(ThrowingRunnable assertion) {
        await().atMost(PATIENCE)
                .pollInSameThread()
                .ignoreException(StaleElementReferenceException.class)
                .untilAsserted(assertion);
    }

    /** Loads it afresh, even if only the fragment differs. */
    void open(String url) {
        driver.get("about:blank");
        driver.get(url);
    }

    void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    WebElement find(String selector) {
        eventually(() -> assertThat(all(selector)).as(selector).isNotEmpty());
        return driver.findElement(By.cssSelector(selector));
    }

    List<WebElement> all(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    /** What can be seen of it. */
    String text(String selector) {
        return find(selector).getText();
    }

    void awaitText(String selector, String... parts) {
        eventually(() -> assertThat(text(selector)).as(selector).contains(parts));
    }

    void click(String selector) {
        usable(selector).click();
    }

    void type(String selector, String text) {
        usable(selector).clear();
        find(selector).sendKeys(text);
    }

    void choose(String selector, String option) {
        usable(selector);
        eventually(() -> {
            List<WebElement> options = all(selector + " option").stream()
                    .filter(candidate -> option.equals(candidate.getDomProperty("text")))
                    .toList();
            assertThat(options).as("%s in %s", option, selector).isNotEmpty();
            options.get(0).click();
        });
    }

    /** Sends keys to whatever has the focus. */
    void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    String focus() {
        return driver.switchTo().activeElement().getDomProperty("id");
    }

    /** Moves the pointer to a place in pixels from the element's top left corner. */
    Actions point(String selector, int x, int y) {
        WebElement element = find(selector);
        int width = element.getSize().getWidth();
        int height = element.getSize().getHeight();
        return new Actions(driver).moveToElement(element, x - width / 2, y - height / 2);
    }

    /** A digest of the pixels of the canvas in that element. */
    int picture(String selector) {
        return script("return arguments[0].toDataURL()", find(selector + " canvas"))
                .hashCode();
    }

    Object script(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    /** The errors and warnings since the last call. */
    List<String> console() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    private WebElement usable(String selector) {
        eventually(() -> assertThat(find(selector))
                .as(selector)
                .matches(element -> element.isDisplayed() && element.isEnabled(), "is shown and enabled"));
        return find(selector);
    }

    @Override
    public void close() {
        driver.quit();
    }
}
