package welltree.builtin.schedule;

import static welltree.builtin.geometry.CheckedRecords.positive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.grid.Dimensions;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.DeckWell;
import welltree.builtin.geometry.ActiveCells;
import welltree.builtin.geometry.CheckedRecords;
import welltree.builtin.keywords.SupportedKeywords;
import welltree.builtin.wells.WellSegments;

/** One well's WELSEGS, COMPSEGS and WSEGVALV. Other devices, and acceleration, are left out. */
final class SegmentKeywords {
  private static final int TOP = 1;

  private final double unit;

  /** By the deck's numbers, without the top segment. */
  private final Map<Integer, Pipe> pipes = new TreeMap<>();

  private final Map<Integer, DeckRecord> valves = new HashMap<>();
  private final Map<Integer, Integer> positions = new HashMap<>(Map.of(TOP, 0));
  private final List<WellSegments.Segment> ordered =
      new ArrayList<>(List.of(new WellSegments.Segment(0, 0, 1, 0, 1, 0)));

  /** Along the tubing, to the node of each ordered segment. */
  private final List<Double> distances = new ArrayList<>();

  private boolean absolute;
  private boolean friction;

  /** {@code sharers} counts this segment and those after it in its record. */
  private record Pipe(DeckRecord record, int outlet, int sharers) {}

  private SegmentKeywords(double unit) {
    this.unit = unit;
  }

  /** The segments that these keywords of one well describe. */
  static WellSegments of(List<DeckWell.Segments> keywords, Reservoir reservoir, ActiveCells cells) {
    if (!keywords.get(0).keyword().equals("WELSEGS")) {
      throw keywords
          .get(0)
          .records()
          .get(0)
          .error("the well has no segments. Give its WELSEGS first.");
    }
    SegmentKeywords well = new SegmentKeywords(reservoir.units().length());
    List<DeckRecord> connections = new ArrayList<>();
    for (DeckWell.Segments keyword : keywords) {
      List<DeckRecord> records =
          keyword.records().stream().filter(record -> !record.isEmpty()).toList();
      switch (keyword.keyword()) {
        case "WELSEGS" -> well.define(records);
        case "COMPSEGS" -> connections.addAll(records.subList(1, records.size()));
        case "WSEGVALV" -> records.forEach(record -> well.valves.put(record.integer(2), record));
        default -> {}
      }
    }
    well.pipes.forEach((number, pipe) -> well.place(number, pipe.record, 0));
    well.valves.forEach((number, record) -> well.place(number, record, 0));
    Dimensions size = reservoir.grid().dimensions();
    Map<Integer, Integer> segmentOfCell = new HashMap<>();
    for (DeckRecord record : connections) {
      segmentOfCell.put(cells.number(CheckedRecords.cell(record, 1, size)), well.segmentOf(record));
    }
    return new WellSegments(well.ordered, segmentOfCell);
  }

  private void define(List<DeckRecord> records) {
    DeckRecord top = records.get(0);
    distances.clear();
    distances.add(top.number(3, 0) * unit);
    absolute = top.word(5).equals("ABS");
    friction = top.word(6, "HFA").contains("F");
    if (!top.word(7, "HO").equals("HO")) {
      throw top.error(SupportedKeywords.notModelled("drift flux in segments"));
    }
    for (DeckRecord record : records.subList(1, records.size())) {
      int first = record.integer(1);
      int last = record.integer(2);
      if (first <= TOP || last < first) {
        throw record.invalid(
            first <= TOP ? 1 : 2, "a segment from " + Math.max(first, TOP + 1) + " on");
      }
      for (int number = first; number <= last; number++) {
        pipes.put(
            number,
            new Pipe(record, number == first ? record.integer(4) : number - 1, last - number + 1));
      }
    }
  }

  /** Lists a segment after its outlet, unless it is listed, and returns its position. */
  private int place(int number, DeckRecord naming, int depth) {
    Integer known = positions.get(number);
    if (known != null) {
      return known;
    }
    Pipe pipe = pipes.get(number);
    if (pipe == null || depth > pipes.size()) {
      throw naming.error(
          "segment " + number + " does not lead to the top of the well. Correct WELSEGS.");
    }
    int outlet = place(pipe.outlet, pipe.record, depth + 1);
    double given = pipe.record.number(5) * unit;
    double length = absolute ? (given - distances.get(outlet)) / pipe.sharers : given;
    if (length < 0) {
      throw pipe.record.invalid(5, "no less than its outlet's");
    }
    distances.add(distances.get(outlet) + length);
    ordered.add(segment(pipe.record, valves.get(number), outlet, length));
    positions.put(number, ordered.size() - 1);
    return ordered.size() - 1;
  }

  private WellSegments.Segment segment(
      DeckRecord pipe, @Nullable DeckRecord valve, int outlet, double length) {
    double diameter = positive(pipe, 7) * unit;
    double roughness = pipe.number(8) * unit;
    double area =
        pipe.isDefault(9) ? Math.PI * diameter * diameter / 4 : positive(pipe, 9) * unit * unit;
    if (valve == null) {
      return new WellSegments.Segment(outlet, friction ? length : 0, diameter, roughness, area, 0);
    } else if (!valve.word(9, "OPEN").equals("OPEN")) {
      throw valve.error(SupportedKeywords.notModelled("a valve that is shut"));
    }
    double opening = positive(valve, 3) * positive(valve, 4) * unit * unit;
    return new WellSegments.Segment(
        outlet,
        valve.isDefault(5) ? length : valve.number(5) * unit,
        valve.isDefault(6) ? diameter : positive(valve, 6) * unit,
        valve.isDefault(7) ? roughness : valve.number(7) * unit,
        valve.isDefault(8) ? area : positive(valve, 8) * unit * unit,
        1 / (2 * opening * opening));
  }

  /**
   * The segment that a record of COMPSEGS names, or else its branch's nearest to the connection.
   */
  private int segmentOf(DeckRecord record) {
    if (!record.isDefault(8)) {
      throw record.error(SupportedKeywords.notModelled("a range of cells (item 8)"));
    } else if (record.integer(11, 0) > 0) {
      return place(record.integer(11), record, 0);
    }
    int branch = record.integer(4);
    double middle = (record.number(5) + record.number(6)) / 2 * unit;
    return positions.keySet().stream()
        .sorted()
        .filter(number -> branch == (number == TOP ? 1 : branchOf(number)))
        .map(number -> place(number, record, 0))
        .min(Comparator.comparingDouble(position -> Math.abs(distances.get(position) - middle)))
        .orElseThrow(() -> record.invalid(4, "a branch that WELSEGS defines"));
  }

  private int branchOf(int number) {
    return Objects.requireNonNull(pipes.get(number)).record.integer(3);
  }
}
