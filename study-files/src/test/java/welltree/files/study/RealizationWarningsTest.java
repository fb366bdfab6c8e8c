package welltree.files.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RealizationWarningsTest {
  private final RealizationWarnings warnings = new RealizationWarnings();

  @Test
  void warningThatDiffersOnlyInItsFileIsGivenOnce() {
    warnings.add(List.of("r0/A.DATA:5: limits A1.", "Same for all."));
    warnings.add(List.of("r1/A.DATA:6: limits A1.", "Same for all.", "r1/A.DATA:9: limits A2."));

    assertThat(warnings.list())
        .containsExactly(
            "r0/A.DATA:5: limits A1. This holds for 2 realizations.",
            "Same for all.",
            "r1/A.DATA:9: limits A2.");
  }

  @Test
  void twoPlacesInOneDeckAreBothNamed() {
    warnings.add(List.of("A.DATA:5: limits A1.", "A.DATA:9: limits A1."));

    assertThat(warnings.list()).containsExactly("A.DATA:5: limits A1.", "A.DATA:9: limits A1.");
  }
}
