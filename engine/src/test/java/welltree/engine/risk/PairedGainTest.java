package welltree.engine.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class PairedGainTest {
  @Test
  void theIntervalIsStudentsOnThePairs() {
    PairedGain paired =
        PairedGain.of(List.of(130.0, 110.0, 90.0), List.of(100.0, 100.0, 100.0)).orElseThrow();
    assertThat(paired.gain()).isCloseTo(0.1, within(1e-12));
    // The differences have a standard deviation of 20, and a table gives t = 2.920.
    assertThat(paired.margin()).isCloseTo(2.920 * 20 / Math.sqrt(3) / 100, within(1e-4));
    assertThat(paired.wins()).isEqualTo(2);
  }

  @Test
  void theSameShareOnEveryRealizationLeavesNoDoubt() {
    assertThat(PairedGain.of(List.of(15.0, 300.0), List.of(10.0, 200.0)))
        .contains(new PairedGain(0.5, 0.0, 2));
  }

  @Test
  void aSmallerLossIsAGainAndOneRealizationGivesNoInterval() {
    assertThat(PairedGain.of(List.of(-50.0), List.of(-100.0)))
        .contains(new PairedGain(0.5, null, 1));
  }

  @Test
  void thereIsNoShareOfNothing() {
    assertThat(PairedGain.of(List.of(1.0, 2.0), List.of(-1.0, 1.0))).isEmpty();
  }
}
