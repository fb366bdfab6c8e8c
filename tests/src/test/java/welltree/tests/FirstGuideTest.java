package welltree.tests;

import java.util.List;
import org.junit.jupiter.api.Test;
import welltree.testsupport.Prerequisites;

/** Apart from the other guides, since it also runs on the newer Flow. */
class FirstGuideTest extends GuideTest {
  /** Versions of Flow differ by less. */
  private static final double FLOW_TOLERANCE = 0.01;

  @Test
  void yourOwnDeck() throws Exception {
    Prerequisites.flow();
    follow("guide.md", List.of(), FLOW_TOLERANCE);
  }
}
