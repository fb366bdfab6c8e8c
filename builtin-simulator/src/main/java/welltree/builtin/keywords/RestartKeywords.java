package welltree.builtin.keywords;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import welltree.bridge.deck.Keyword;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.Restart;
import welltree.builtin.fluid.Phases;
import welltree.builtin.geometry.ActiveCells;
import welltree.builtin.initial.CellMaterials;
import welltree.builtin.initial.CellState;
import welltree.builtin.saturation.CellCurves;
import welltree.builtin.saturation.Hysteresis;
import welltree.builtin.saturation.SaturationFunctions;
import welltree.builtin.saturation.SaturationSample;
import welltree.engine.input.BadInputException;
import welltree.engine.units.UnitSystem;

/** The state of the cells in the file that RESTART names. */
final class RestartKeywords {
  private final Keyword keyword;
  private final Reservoir reservoir;
  private final ActiveCells cells;
  private final Map<String, double[]> arrays;

  /** Each cell's position in the file's arrays, which have the grid's order. */
  private final int[] positions;

  private RestartKeywords(Restart restart, Reservoir reservoir, ActiveCells cells) {
    this.keyword = reservoir.deck().last("RESTART").orElseThrow();
    this.reservoir = reservoir;
    this.cells = cells;
    arrays = restart.solution().get();
    positions = new int[cells.count()];
    int[] inOrder = IntStream.range(0, cells.count()).map(cells::gridCell).sorted().toArray();
    for (int at = 0; at < inOrder.length; at++) {
      positions[cells.number(inOrder[at])] = at;
    }
  }

  /** Empty for a deck that starts at its START. */
  static Optional<RestartKeywords> of(Reservoir reservoir, ActiveCells cells) {
    return reservoir
        .schedule()
        .restart()
        .map(restart -> new RestartKeywords(restart, reservoir, cells));
  }

  /** Each cell's state. The materials get their scaled capillary pressures and turning points. */
  List<CellState> read(CellMaterials materials) {
    Phases phases = materials.phases();
    UnitSystem units = reservoir.units();
    SaturationFunctions functions = materials.saturation();
    double rsUnit = FluidKeywords.rsUnit(units);
    boolean scans = functions.hasHysteresis();
    boolean displaces = scans && phases.oil() && phases.water();
    boolean capillary =
        HysteresisKeywords.read(reservoir.deck()).filter(Hysteresis.Rules::capillary).isPresent();
    List<String> missing = new ArrayList<>();
    double[] pressure = byCell("PRESSURE", true, missing);
    double[] sw = byCell("SWAT", phases.water(), missing);
    double[] sg = byCell("SGAS", phases.gas() && phases.oil(), missing);
    double[] rs = byCell("RS", phases.dissolvedGas(), missing);
    double[] rv = byCell("RV", phases.vaporisedOil(), missing);
    boolean rescaled =
        phases.water() && phases.oil() && (cells.has("SWATINIT") || arrays.containsKey("PPCW"));
    double[] largestPcow = byCell("PPCW", rescaled, missing);
    double[] mostOil = byCell("SOMAX", displaces, missing);
    double[] mostGas = byCell("SGMAX", scans && phases.gas(), missing);
    double[] leastWater = byCell("SWHY1", displaces && capillary, missing);
    if (!missing.isEmpty()) {
      throw lacks(String.join(", ", missing));
    }
    SaturationSample scratch = new SaturationSample();
    List<CellState> states = new ArrayList<>();
    for (int cell = 0; cell < cells.count(); cell++) {
      // A simulator's saturations may leave their range by its tolerance.
      double water = Math.max(0, Math.min(sw[cell], 1));
      double gas = phases.oil() ? Math.max(0, Math.min(sg[cell], 1 - water)) : 1 - water;
      if (rescaled) {
        CellCurves curves = functions.curves();
        curves.multiply(
            cell,
            CellCurves.PCOW,
            largestPcow[cell] * units.pressure() / curves.largestPressure(cell, CellCurves.PCOW));
      }
      functions.remember(
          cell, capillary ? leastWater[cell] : water, mostOil[cell], mostGas[cell], scratch);
      states.add(
          new CellState(
              pressure[cell] * units.pressure(),
              water,
              gas,
              Math.max(0, rs[cell]) * rsUnit,
              Math.max(0, rv[cell]) / rsUnit));
    }
    return states;
  }

  /** The thresholds between each two equilibration regions in Pa, row by row. It may be empty. */
  List<Double> thresholds() {
    return Arrays.stream(arrays.getOrDefault("THRESHPR", new double[0]))
        .mapToObj(value -> value * reservoir.units().pressure())
        .toList();
  }

  /** Zeros for an array that is not needed, or is noted as missing. */
  private double[] byCell(String name, boolean needed, List<String> missing) {
    double[] values = arrays.get(name);
    if (!needed || values == null) {
      missing.addAll(needed ? List.of(name) : List.of());
      return new double[positions.length];
    } else if (values.length != positions.length
        || !Arrays.stream(values).allMatch(Double::isFinite)) {
      throw keyword.error(
          "the file's %s is damaged or of another grid: it has %s values for %s active cells. Name a run of this model."
              .formatted(name, values.length, positions.length));
    }
    return Arrays.stream(positions).mapToDouble(at -> values[at]).toArray();
  }

  private BadInputException lacks(String names) {
    return keyword.error(
        SupportedKeywords.notModelled("this deck from a restart file without " + names));
  }
}
