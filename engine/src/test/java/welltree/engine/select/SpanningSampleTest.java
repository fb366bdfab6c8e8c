package welltree.engine.select;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SpanningSampleTest {
  /** Three groups of three. Only the measure with the small numbers tells the last two apart. */
  private static final List<List<Double>> MEASURES =
      List.of(
          List.of(1e6, 1.1e6, 1.2e6, 8e6, 8.1e6, 8.2e6, 8e6, 8.1e6, 8.2e6),
          List.of(0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 1.0, 1.0));

  @Test
  void eachGroupSendsItsMiddleWhateverTheScales() {
    assertThat(SpanningSample.of(MEASURES, List.of(), 3, new Random(1))).containsExactly(1, 4, 7);
  }

  @Test
  void aRequiredItemStandsForItsGroup() {
    assertThat(SpanningSample.of(MEASURES, List.of(5), 3, new Random(1))).containsExactly(1, 5, 7);
  }

  @Test
  void itemsThatCannotBeToldApartStillFillTheSample() {
    assertThat(SpanningSample.of(List.of(List.of(2.0, 2.0, 2.0, 2.0)), List.of(), 3, new Random(1)))
        .hasSize(3)
        .doesNotHaveDuplicates();
  }
}
