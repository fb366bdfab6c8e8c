package welltree.builtin.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SaturationTableTest {
  /** Straight lines from 0.2 to 0.8, given in uneven rows. */
  private final SaturationTable table =
      new SaturationTable(
          new double[] {0.2, 0.26, 0.5, 0.8, 1},
          new double[] {0, 0.1, 0.5, 1, 1},
          new double[] {1, 0.9, 0.5, 0, 0},
          new double[] {9, 5, 3, 1, 1});

  @Property(seed = "1")
  void implicitBalanceRecoversTheSaturationThatItWasBuiltFrom(
      @ForAll @DoubleRange(min = 0, max = 1) double saturation,
      @ForAll @DoubleRange(min = 0, max = 1000) double passed,
      @ForAll @DoubleRange(min = 0.01, max = 50) double viscosityRatio,
      @ForAll @IntRange(max = 5) int hint) {
    double krw = Math.min(1, Math.max(0, (saturation - 0.2) / 0.6));
    double share = krw / (krw + viscosityRatio * (1 - krw));
    double water = 7 * saturation + passed * share;

    assertThat(table.waterShare(7, passed, water, viscosityRatio, new int[] {hint}, 0))
        .isCloseTo(share, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"12, 0.2", "7, 0.23", "2, 0.65", "0.5, 1"})
  void capillaryPressureIsInvertedUpToTheTablesEnds(double pressure, double saturation) {
    assertThat(table.saturationAt(pressure)).isCloseTo(saturation, within(1e-12));
  }
}
