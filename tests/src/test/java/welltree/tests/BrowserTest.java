package welltree.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.openqa.selenium.WebElement;
import welltree.tests.browser.Browser;
import welltree.tests.harness.Jvm;
import welltree.testsupport.Prerequisites;

/** Tests that look at welltree's page in Chromium. */
abstract class BrowserTest extends ProcessTest {
  private static final Pattern DASHBOARD = Pattern.compile("The dashboard is at (\\S+)");

  Browser browser;

  @BeforeEach
  void startBrowser() {
    Prerequisites.chromium();
    browser = new Browser(temp);
  }

  @AfterEach
  void stopBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  /** Opens the address that a process prints. */
  void openDashboardOf(Jvm process) throws IOException {
    Matcher address = DASHBOARD.matcher(process.awaitSaying("HTTP API").err());
    assertThat(address.find()).isTrue();
    browser.open(address.group(1));
  }

  /** Clicks the map where a well of the plan that it shows stands. */
  void clickOnWell(int index) {
    browser.find(".overlay .well");
    browser
        .user()
        .moveToElement(
            (WebElement)
                browser.run(
                    "return document.querySelectorAll('.overlay .well:not(.before)')[arguments[0]]",
                    index))
        .click()
        .perform();
  }

  /** As the page writes sums of 10 M USD and more. */
  static String millions(JsonNode usd) {
    return String.format(Locale.ROOT, "%,.1f M USD", usd.asDouble() / 1e6);
  }

  static JsonNode solution(JsonNode results, String id) {
    return results
        .path("solutions")
        .valueStream()
        .filter(solution -> solution.path("id").asText().equals(id))
        .findFirst()
        .orElseThrow();
  }
}
