package welltree.builtin.oilwater.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import welltree.builtin.fixtures.TestMaterials;

class SaturationTableTest {
  private final SaturationTable table = new SaturationTable(TestMaterials.STRAIGHT_LINES);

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
}
