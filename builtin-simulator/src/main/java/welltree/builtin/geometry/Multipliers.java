package welltree.builtin.geometry;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Keyword;
import welltree.bridge.deck.Section;
import welltree.bridge.grid.Axis;
import welltree.bridge.grid.Dimensions;
import welltree.bridge.model.Reservoir;

/** The transmissibility multiplier of each face of each cell: MULTX and its kin, and faults. */
final class Multipliers {
  /** Simulators read no more of a fault's name. */
  private static final int NAME_LENGTH = 8;

  /** By axis, for the near and then for the far faces. */
  private final Map<Axis, double[][]> byFace = new EnumMap<>(Axis.class);

  private final Dimensions size;
  private final List<DeckRecord> segments;

  Multipliers(Reservoir reservoir, ActiveCells cells) {
    size = reservoir.grid().dimensions();
    for (Axis axis : Axis.values()) {
      byFace.put(
          axis,
          new double[][] {
            cells.gridProperty("MULT" + axis + "-", 1, 1), cells.gridProperty("MULT" + axis, 1, 1)
          });
    }
    segments = CheckedRecords.of(reservoir.deck(), "FAULTS");
    // Within a section a fault's last multiplier counts, and EDIT's multiplies that of GRID.
    for (Section section : List.of(Section.GRID, Section.EDIT)) {
      multiplyFaults(CheckedRecords.of(reservoir.deck(), "MULTFLT", section));
    }
  }

  private Multipliers(Multipliers before) {
    size = before.size;
    segments = before.segments;
    before.byFace.forEach(
        (axis, faces) -> byFace.put(axis, new double[][] {faces[0].clone(), faces[1].clone()}));
  }

  /** These after keywords of the SCHEDULE section, each of which multiplies what there is. */
  Multipliers after(List<Keyword> keywords) {
    Multipliers changed = new Multipliers(this);
    int[] all = IntStream.range(0, size.cells()).toArray();
    int[] box = all;
    for (Keyword keyword : keywords) {
      switch (keyword.name()) {
        case "ENDBOX" -> box = all;
        case "BOX" ->
            box =
                CheckedRecords.box(keyword.record(), 1, size).stream()
                    .mapToInt(Integer::intValue)
                    .toArray();
        case "MULTFLT" ->
            keyword.records().forEach(record -> changed.multiplyFaults(List.of(record)));
        default -> changed.multiply(keyword, box);
      }
    }
    return changed;
  }

  private void multiply(Keyword keyword, int[] box) {
    double[] given = keyword.numbers(box.length);
    if (given.length < box.length || Arrays.stream(given).anyMatch(factor -> factor < 0)) {
      throw keyword.error(
          "it needs " + box.length + " values, none of them negative. Correct them, or the BOX.");
    }
    double[] values =
        of(Axis.valueOf(keyword.name().substring(4, 5)), !keyword.name().endsWith("-"));
    for (int at = 0; at < box.length; at++) {
      values[box[at]] *= Double.isNaN(given[at]) ? 1 : given[at];
    }
  }

  private void multiplyFaults(List<DeckRecord> settings) {
    Map<String, Double> factors = factors(settings, segments);
    for (DeckRecord segment : segments) {
      Double factor = factors.get(faultOf(segment));
      if (factor != null) {
        CellFace face = CellFace.of(segment, 8);
        double[] values = of(face.axis(), face.far());
        CheckedRecords.box(segment, 2, size).forEach(cell -> values[cell] *= factor);
      }
    }
  }

  /** For flow from a cell's far face along an axis to another cell's near face. */
  double between(int cell, int next, Axis axis) {
    return of(axis, true)[cell] * of(axis, false)[next];
  }

  private double[] of(Axis axis, boolean far) {
    return requireNonNull(byFace.get(axis))[far ? 1 : 0];
  }

  private static Map<String, Double> factors(List<DeckRecord> settings, List<DeckRecord> segments) {
    List<String> faults = segments.stream().map(Multipliers::faultOf).distinct().toList();
    Map<String, Double> factors = new HashMap<>();
    for (DeckRecord setting : settings) {
      String name = faultOf(setting);
      Predicate<String> named =
          name.endsWith("*")
              ? fault -> fault.startsWith(name.substring(0, name.length() - 1))
              : name::equals;
      if (faults.stream().noneMatch(named)) {
        throw setting.error("FAULTS defines no fault " + setting.text(1) + ". Correct the name.");
      }
      double factor = CheckedRecords.notNegative(setting, 2, 1);
      faults.stream().filter(named).forEach(fault -> factors.put(fault, factor));
    }
    return factors;
  }

  private static String faultOf(DeckRecord record) {
    String name = record.text(1);
    return name.substring(0, Math.min(name.length(), NAME_LENGTH));
  }
}
