package welltree.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The study of the brownfield guide, with a smaller budget, on paper. */
class BrownfieldPrintTest extends BrowserTest {
  @Test
  void eachViewAndTheWholeReportPrintWithNothingCut() throws IOException {
    runExample(
        "terrace",
        study,
        "simulator.verify=none",
        "levels.0.simulations=16",
        "levels.1.simulations=10",
        "selection.max-clusters=1");
    openReportOf(study);

    assertEachViewPrintsWhole();
    browser.show("all");
    assertThat(browser.texts(".view-name")).contains("Summary", "Oil left", "Search");
    assertThat(cutInPrint()).isEmpty();
    assertThat(browser.problems()).isEmpty();
  }
}
