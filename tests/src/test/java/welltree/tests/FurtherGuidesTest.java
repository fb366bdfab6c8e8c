package welltree.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import welltree.tests.harness.Slurm;
import welltree.testsupport.Prerequisites;

class FurtherGuidesTest extends GuideTest {
  @Test
  void anEnsemble() throws Exception {
    follow("guide-ensemble.md", List.of(), 0);
  }

  @Test
  void aDrillingCampaign() throws Exception {
    follow("guide-drilling.md", List.of(), 0);
  }

  @Test
  void aProducingField() throws Exception {
    follow("guide-brownfield.md", List.of(), 0);
  }

  @Test
  void slurm() throws Exception {
    Prerequisites.slurm();
    try (Slurm slurm = Slurm.start()) {
      follow("cluster.md", slurm.inside(), 0);
    }
  }

  @Test
  void onlyDotsAndTimesStandForOtherOutput() {
    var shown = new GuideCommand("", List.of("a 100.0 M USD  0.3 s", "...", "z"));

    assertThat(shown.matches("a  100.0 M USD 12 s\nb\nc\nz\n", 0)).isTrue();
    assertThat(shown.matches("a 100.1 M USD 0.3 s\nz\n", 0)).isFalse();
    assertThat(shown.matches("a 100.9 M USD 0.3 s\nz\n", 0.01)).isTrue();
    assertThat(shown.matches("a 101.1 M USD 0.3 s\nz\n", 0.01)).isFalse();
    assertThat(shown.matches("a 100.0 M USD 0.3 s\nz\nmore\n", 0)).isFalse();
  }
}
