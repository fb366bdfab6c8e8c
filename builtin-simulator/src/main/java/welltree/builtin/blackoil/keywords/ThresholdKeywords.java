package welltree.builtin.blackoil.keywords;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Keyword;
import welltree.builtin.blackoil.state.FluidCell;
import welltree.builtin.geometry.ActiveCells;
import welltree.builtin.geometry.CheckedRecords;
import welltree.builtin.geometry.Mesh;
import welltree.builtin.keywords.Options;
import welltree.builtin.keywords.SupportedKeywords;
import welltree.engine.units.Units;

/**
 * THPRES: the difference in potential that flow between two equilibration regions must overcome.
 */
final class ThresholdKeywords {
  /** An initial difference in potential below this many Pa is the error of the equilibration. */
  private static final double ROUNDING = 1;

  private final double[] regions;

  /** NaN where the deck leaves a threshold to the initial state. */
  private final Map<RegionPair, Double> given = new HashMap<>();

  private record RegionPair(int low, int high) {
    static RegionPair of(int first, int second) {
      return new RegionPair(Math.min(first, second), Math.max(first, second));
    }
  }

  ThresholdKeywords(Deck deck, ActiveCells cells) {
    regions = cells.property("EQLNUM", 1, 1);
    boolean switchedOn = Options.has(deck, "EQLOPTS", "THPRES");
    // Flow drops an earlier THPRES. It stays unread here, and so is refused.
    for (Keyword keyword : deck.last("THPRES").stream().toList()) {
      if (!switchedOn) {
        throw keyword.error("this needs the option THPRES in EQLOPTS. Add it.");
      }
      for (DeckRecord record : keyword.records()) {
        if (!record.isEmpty()) {
          given.put(
              RegionPair.of(record.integer(1), record.integer(2)),
              CheckedRecords.notNegative(record, 3, Double.NaN) * deck.units().pressure());
        }
      }
    }
  }

  /**
   * Each face's threshold. One that is defaulted just keeps the two regions' initial state at rest.
   */
  double[] byFace(Mesh mesh, Supplier<FluidCell[]> initialState) {
    double[] thresholds = new double[mesh.faces.edges()];
    if (given.isEmpty()) {
      return thresholds;
    }
    FluidCell[] cells = initialState.get();
    int[] borders =
        IntStream.range(0, thresholds.length)
            .filter(face -> regions[mesh.faces.from[face]] != regions[mesh.faces.to[face]])
            .toArray();
    Map<RegionPair, Double> largest = new HashMap<>();
    for (int face : borders) {
      largest.merge(pair(mesh, face), largestMobileDrop(mesh, cells, face), Math::max);
    }
    for (int face : borders) {
      double value = given.getOrDefault(pair(mesh, face), 0.0);
      thresholds[face] = Double.isNaN(value) ? largest.getOrDefault(pair(mesh, face), 0.0) : value;
    }
    return thresholds;
  }

  private RegionPair pair(Mesh mesh, int face) {
    return RegionPair.of((int) regions[mesh.faces.from[face]], (int) regions[mesh.faces.to[face]]);
  }

  private static double largestMobileDrop(Mesh mesh, FluidCell[] cells, int face) {
    FluidCell a = cells[mesh.faces.from[face]];
    FluidCell b = cells[mesh.faces.to[face]];
    double drop = a.pressure - b.pressure;
    double lift =
        0.5
            * Units.STANDARD_GRAVITY
            * (mesh.depth[mesh.faces.to[face]] - mesh.depth[mesh.faces.from[face]]);
    double water = drop - a.pcow + b.pcow + lift * (a.waterDensity + b.waterDensity);
    double oil = drop + lift * (a.oilDensity + b.oilDensity);
    double gas = drop + a.pcgo - b.pcgo + lift * (a.gasDensity + b.gasDensity);
    return Math.max(
        ifMobile(water, a.waterMobility, b.waterMobility),
        Math.max(
            ifMobile(oil, a.oilMobility, b.oilMobility),
            ifMobile(gas, a.gasMobility, b.gasMobility)));
  }

  private static double ifMobile(double drop, double firstMobility, double secondMobility) {
    return (drop > 0 ? firstMobility : secondMobility) > 0 && Math.abs(drop) > ROUNDING
        ? Math.abs(drop)
        : 0;
  }

  /** After a restart, the file has the thresholds that the deck leaves out or defaults. */
  void takeFromRestart(Deck deck, List<Double> matrix) {
    int count = (int) Math.sqrt(matrix.size());
    for (int high = 1; high <= count; high++) {
      for (int low = 1; low < high; low++) {
        double value = matrix.get((high - 1) * count + low - 1);
        if (value != matrix.get((low - 1) * count + high - 1)) {
          throw deck.error(
              SupportedKeywords.notModelled("the one-way thresholds of the restart file"));
        }
        given.merge(new RegionPair(low, high), value, (own, stored) -> own.isNaN() ? stored : own);
      }
    }
    if (given.containsValue(Double.NaN)) {
      throw deck.error(
          SupportedKeywords.notModelled("a defaulted THPRES from a restart file without THRESHPR"));
    }
  }
}
