package welltree.dashboard.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.InstanceOfAssertFactories.LIST;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.bridge.model.Reservoir;

class FieldMapTest {
  /**
   * Three by two columns of 100 by 50, in layers of 4 and 6. Column (3, 2) is inactive, and so is
   * the top of (1, 1).
   */
  private static final String DECK =
      """
      RUNSPEC
      DIMENS
       3 2 2 /
      %s
      OIL
      WATER
      GRID
      DX
       12*100 /
      DY
       12*50 /
      DZ
       6*4 6*6 /
      TOPS
       6*1000 /
      ACTNUM
       0 1 1 1 1 0  1 1 1 1 1 0 /
      PORO
       12*0.2 /
      NTG
       6*1 6*0.5 /
      PERMX
       6*100 6*400 /
      PERMY
       6*100 6*100 /
      PERMZ
       12*10 /
      %s
      PROPS
      DENSITY
       800 1000 1 /
      PVCDO
       200 1.25 0 2 0 /
      PVTW
       200 1 0 0.5 0 /
      ROCK
       200 0 /
      SWOF
       0.25 0 1 0
       1 1 0 0 /
      SOLUTION
      EQUIL
       1000 200 1004 0 /
      SCHEDULE
      """;

  @TempDir Path temp;

  private Reservoir reservoir(String runspec, String grid) throws IOException {
    return Reservoir.read(
        Files.writeString(temp.resolve("CASE.DATA"), DECK.formatted(runspec, grid)));
  }

  private static List<Double> values(FieldMap map, String layer) {
    return map.layers().stream()
        .filter(own -> own.name().equals(layer))
        .findFirst()
        .orElseThrow()
        .values();
  }

  @Test
  void eachLayerCountsTheActiveCellsOfItsColumnAlone() throws IOException {
    FieldMap map = FieldMap.of(reservoir("METRIC", ""));

    assertThat(map.active()).containsExactly(0, 1, 2, 3, 4);
    assertThat(map.x()).startsWith(0.0, 100.0, 200.0, 300.0, 0.0);
    assertThat(map.y()).endsWith(50.0, 100.0, 100.0, 100.0, 100.0);
    // 100 mD × 4 m above, and √(400 × 100) mD × 0.5 × 6 m below.
    assertThat(values(map, "Permeability-thickness")).startsWith(600.0, 1000.0);
    // Only the top layer is above the contact: 4 m × 0.2 × (1 − 0.25) / 1.25.
    assertThat(values(map, "Oil in place")).startsWith(0.0, 0.48);
    assertThat(values(map, "Depth")).startsWith(1004.0, 1000.0);
  }

  @Test
  void aDeckInFieldUnitsIsMappedInThem() throws IOException {
    FieldMap map = FieldMap.of(reservoir("FIELD", ""));

    assertThat(map.x()).startsWith(0.0, 100.0);
    assertThat(map.layers())
        .extracting(FieldMap.Layer::unit)
        .containsExactly("mD·ft", "STB/ft²", "ft");
    assertThat(values(map, "Permeability-thickness").get(1)).isEqualTo(1000);
    assertThat(values(map, "Oil in place").get(1)).isCloseTo(0.48 / 5.614583, within(1e-6));
    assertThat(values(map, "Depth").get(1)).isEqualTo(1000);
  }

  @Test
  void mapAxesTurnAndShiftTheGrid() throws IOException {
    // The grid's x axis points north from (500000, 7000000), and its y axis west.
    FieldMap map =
        FieldMap.of(
            reservoir("METRIC", "MAPAXES\n 499990 7000000 500000 7000000 500000 7000020 /"));

    assertThat(map.onMapAxes()).isTrue();
    assertThat(map.x()).startsWith(500_000.0).endsWith(499_900.0);
    assertThat(map.y()).startsWith(7_000_000.0).endsWith(7_000_300.0);
  }

  @Test
  void mapAxesOfZerosAreNoAxes() throws IOException {
    FieldMap map = FieldMap.of(reservoir("METRIC", "MAPAXES\n 6*0 /"));

    assertThat(map.onMapAxes()).isFalse();
    assertThat(map.x()).endsWith(300.0);
  }

  @Test
  void aLargeGridIsAveragedOverItsActiveColumns() throws IOException {
    FieldMap map = FieldMap.of(reservoir("METRIC", ""), 2);

    assertThat(map.stride()).isEqualTo(2);
    assertThat(map.x()).containsExactly(0.0, 200.0, 300.0, 0.0, 200.0, 300.0);
    assertThat(values(map, "Permeability-thickness"))
        .containsExactly((600 + 3 * 1000) / 4.0, 1000.0);
  }

  @Test
  void oilInPlaceIsLeftOutWhereTheInitialStateCannotBeComputed() throws IOException {
    assertThat(FieldMap.of(reservoir("METRIC\nGAS", "")).layers())
        .extracting(FieldMap.Layer::name)
        .containsExactly("Permeability-thickness", "Depth");
  }

  @Test
  void theDecksFaultsLieOnTheMap() throws IOException {
    FieldMap map =
        FieldMap.of(
            reservoir(
                "METRIC",
                "MAPAXES\n 1000 2100 1000 2000 1100 2000 /\nFAULTS\n F 1 1 1 2 1 2 X /\n/"));

    assertThat(map.faults())
        .singleElement(LIST)
        .containsExactlyInAnyOrder(List.of(1100.0, 2000.0), List.of(1100.0, 2100.0));
  }

  @Test
  void p90IsTheLowCaseAndAColumnThatARealizationLacksHasNoOil() throws IOException {
    Reservoir whole = reservoir("METRIC", "");
    Reservoir lacking = reservoir("METRIC", "EQUALS\n ACTNUM 0 2 2 1 1 1 2 /\n/");
    OilPercentiles percentiles = new OilPercentiles();

    percentiles.add(whole, new FieldMap.Layer("", "sm³/m²", "", List.of(1.0, 10.0, 7.0, 7.0, 7.0)));
    percentiles.add(lacking, new FieldMap.Layer("", "sm³/m²", "", List.of(3.0, 7.0, 7.0, 7.0)));
    percentiles.add(whole, new FieldMap.Layer("", "sm³/m²", "", List.of(2.0, 20.0, 7.0, 7.0, 7.0)));

    assertThat(percentiles.layers())
        .extracting(FieldMap.Layer::name, FieldMap.Layer::values)
        .containsExactly(
            tuple("P90, the low case", List.of(1.2, 2.0, 7.0, 7.0, 7.0)),
            tuple("P50, the middle case", List.of(2.0, 10.0, 7.0, 7.0, 7.0)),
            tuple("P10, the high case", List.of(2.8, 18.0, 7.0, 7.0, 7.0)));
  }
}
