package welltree.builtin.initial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.builtin.fixtures.TestMaterials;
import welltree.builtin.table.Curve;

class EquilibrationTest {
  @ParameterizedTest
  @CsvSource({"12, 0.2", "7, 0.23", "2, 0.65", "0.5, 1"})
  void capillaryPressureIsInvertedUpToTheTablesEnds(double pressure, double saturation) {
    CellMaterials materials = TestMaterials.ofOneCell();
    FluidColumn.Contacts contacts = new FluidColumn.Contacts(2000, 1e7, 2000, pressure, 0, 0);
    FluidColumn column =
        new FluidColumn(
            materials.phases(),
            materials.fluids().get(0),
            contacts,
            Curve.ZERO,
            Curve.ZERO,
            1990,
            2010);
    Equilibration cell =
        new Equilibration(
            materials, column, 0, TestMaterials.STRAIGHT_LINES.endPoints(), Double.NaN);

    assertThat(cell.state(2000, List.of(new Slice(2000, 1))).sw())
        .isCloseTo(saturation, within(1e-12));
  }
}
