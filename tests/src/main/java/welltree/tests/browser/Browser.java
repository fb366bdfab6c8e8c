package welltree.tests.browser;

import static java.util.Objects.requireNonNull;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.logging.Level;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.NoSuchElementException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import welltree.bridge.process.Programs;
import welltree.tests.harness.Jvm;

/**
 * A headless Chromium with a laptop's screen. It resolves no name, and downloads nothing itself.
 */
public final class Browser implements AutoCloseable {
  /**
   * Held so that its level lasts. Selenium warns that it has no DevTools bindings; none are used.
   */
  private static final java.util.logging.Logger SELENIUM =
      java.util.logging.Logger.getLogger("org.openqa.selenium");

  private static final ObjectMapper JSON = new ObjectMapper();

  private static final int WIDEST_PHONE = 600;

  private final ChromeDriver driver;

  /** What a page has the user save goes to {@code downloads}. */
  public Browser(Path downloads) {
    SELENIUM.setLevel(Level.SEVERE);
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.WARNING);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    ChromeOptions options = new ChromeOptions();
    options.setBinary(program("chromium"));
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    options.setExperimentalOption(
        "prefs", Map.of("download.default_directory", downloads.toString()));
    options.addArguments(
        "--headless=new",
        // The sandbox does not run as root, which is what containers have.
        "--no-sandbox",
        "--disable-dev-shm-usage",
        "--disable-gpu",
        "--disable-background-networking",
        "--disable-component-update",
        "--no-proxy-server",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
        "--window-size=1440,900");
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(program("chromedriver"))
                .build(),
            options);
  }

  /** Loads the address afresh, even if it differs from the present one in its fragment alone. */
  public void open(String address) {
    driver.get("about:blank");
    problems();
    requests();
    driver.get(address);
  }

  public String address() {
    return requireNonNull(driver.getCurrentUrl());
  }

  public void reload() {
    driver.navigate().refresh();
  }

  public void back() {
    driver.navigate().back();
  }

  /** Gives the page a window of this size. A narrow one is a phone's, which hides scroll bars. */
  public void resize(int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of(
            "width",
            width,
            "height",
            height,
            "deviceScaleFactor",
            1,
            "mobile",
            width < WIDEST_PHONE));
  }

  /** Prints the page to a PDF, which is thrown away. */
  public void print() {
    driver.executeCdpCommand("Page.printToPDF", Map.of("preferCSSPageSize", true));
  }

  /** Picks the option with this value from the list with this label. */
  public void choose(String label, String value) {
    find("select[aria-label='%s'] option[value='%s']".formatted(label, value)).click();
  }

  /** The value of the list with this label. */
  public String chosen(String label) {
    return String.valueOf(find("select[aria-label='" + label + "']").getDomProperty("value"));
  }

  /** The ids of the views that have a tab. */
  public List<String> views() {
    return strings(
        "return [...document.querySelectorAll('nav a')].map(a => a.hash.slice(1).split('?')[0])");
  }

  /** What a script returns, which must be a list. */
  public List<String> strings(String script, Object... arguments) {
    return ((List<?>) requireNonNull(run(script, arguments)))
        .stream().map(String::valueOf).toList();
  }

  /** Clicks a view's tab, and waits for the view. */
  public void show(String view) {
    find("a[href='#%s'], nav a[href^='#%s?']".formatted(view, view)).click();
    find("main." + view + "-view");
  }

  /** Waits for the first element that a CSS selector matches. */
  public WebElement find(String selector) {
    return eventually(selector, () -> driver.findElement(By.cssSelector(selector)));
  }

  /** Waits for a button whose text or label starts with {@code words}, and that is not busy. */
  public WebElement button(String words) {
    String path =
        "//button[(starts-with(., '%s') or starts-with(@aria-label, '%s')) and not(@aria-disabled = 'true')]"
            .formatted(words, words);
    return eventually(words, () -> driver.findElement(By.xpath(path)));
  }

  /** The text of all that a selector matches, at one moment. */
  public List<String> texts(String selector) {
    return strings(
        "return [...document.querySelectorAll(arguments[0])].map(e => e.innerText ?? e.textContent)",
        selector);
  }

  public String text(String selector) {
    return String.join("\n", texts(selector));
  }

  /** Waits until what a selector matches holds {@code words}, and returns its text. */
  public String awaitText(String selector, String words) {
    return await(selector + " says " + words)
        .atMost(Jvm.PATIENCE)
        .until(() -> text(selector), text -> text.contains(words));
  }

  /** The mouse and the keyboard. */
  public Actions user() {
    return new Actions(driver);
  }

  /** Presses Tab until the focus is on what {@code selector} matches. */
  public void tabTo(String selector) {
    for (int presses = 0; presses < 200; presses++) {
      user().sendKeys(Keys.TAB).perform();
      if (Boolean.TRUE.equals(
          run("return document.activeElement.matches(arguments[0])", selector))) {
        return;
      }
    }
    throw new IllegalStateException("The Tab key does not reach " + selector);
  }

  /** Says yes to the page's question. */
  public void confirm() {
    driver.switchTo().alert().accept();
  }

  /** Runs a script in the page, and waits for it if it returns a promise. */
  public @Nullable Object run(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  /** On how many sheets of paper the page prints. */
  public long printedSheets() {
    Object pdf =
        driver.executeCdpCommand("Page.printToPDF", Map.of("preferCSSPageSize", true)).get("data");
    String text =
        new String(Base64.getDecoder().decode(String.valueOf(pdf)), StandardCharsets.ISO_8859_1);
    return Pattern.compile("/Type /Page\\b").matcher(text).results().count();
  }

  /** The console's errors and warnings since the last call. */
  public List<String> problems() {
    return log(LogType.BROWSER).toList();
  }

  /** The addresses that the page has asked for since the last call, whether or not it got them. */
  public List<String> requests() {
    return log(LogType.PERFORMANCE)
        .map(Browser::event)
        .filter(event -> event.path("method").asText().equals("Network.requestWillBeSent"))
        .map(event -> event.at("/params/request/url").asText())
        .filter(address -> !address.startsWith("data:"))
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }

  private Stream<String> log(String type) {
    return driver.manage().logs().get(type).getAll().stream().map(LogEntry::getMessage);
  }

  private static JsonNode event(String entry) {
    try {
      return JSON.readTree(entry).path("message");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static WebElement eventually(String what, Callable<WebElement> search) {
    return await(what)
        .atMost(Jvm.PATIENCE)
        .pollDelay(Duration.ZERO)
        .ignoreException(NoSuchElementException.class)
        .until(search, Objects::nonNull);
  }

  private static File program(String name) {
    return Programs.find(name)
        .orElseThrow(() -> new IllegalStateException(name + " is not on the PATH"))
        .toFile();
  }
}
