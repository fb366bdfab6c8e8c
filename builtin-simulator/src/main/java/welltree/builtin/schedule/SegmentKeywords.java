package welltree.builtin.schedule;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static welltree.builtin.geometry.CheckedRecords.positive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.DeckWell;
import welltree.builtin.geometry.ActiveCells;
import welltree.builtin.geometry.CheckedRecords;
import welltree.builtin.keywords.SupportedKeywords;
import welltree.builtin.wells.FlowDevice;
import welltree.builtin.wells.WellSegments;
import welltree.engine.units.UnitSystem;

/** One well's WELSEGS and COMPSEGS, and the devices of WSEGVALV, WSEGSICD and WSEGAICD. */
final class SegmentKeywords {
  private static final int TOP = 1;

  /**
   * Items that change no rate: the volumes and map coordinates of segments, a connection's
   * direction and thermal length, the area that a valve could have, the rate for which a device is
   * built, and the emulsion that an autonomous one does not form.
   */
  private static final Map<String, Set<Integer>> HARMLESS =
      Map.of(
          "WELSEGS", Set.of(4, 8, 9, 10, 11, 12),
          "COMPSEGS", Set.of(4, 5, 6, 7, 10),
          "WSEGVALV", Set.of(10),
          "WSEGSICD", Set.of(12),
          "WSEGAICD", Set.of(8, 9, 10, 12));

  private final UnitSystem units;
  private final double unit;

  /** By the deck's numbers, without the top segment. */
  private final Map<Integer, Pipe> pipes = new TreeMap<>();

  private final Map<Integer, DeckRecord> devices = new TreeMap<>();
  private final Map<Integer, Node> nodes = new LinkedHashMap<>();
  private boolean absolute;
  private String losses = "";

  /** {@code sharers} counts this segment and those after it in its record. */
  private record Pipe(DeckRecord record, int branch, int outlet, int sharers) {}

  /** The far end of a segment, with its distance along the tubing. It comes after its outlet. */
  private record Node(int position, int branch, int outlet, double distance, double depth) {}

  private SegmentKeywords(UnitSystem units) {
    this.units = units;
    this.unit = units.length();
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
    SegmentKeywords well = new SegmentKeywords(reservoir.units());
    List<DeckRecord> connections = new ArrayList<>();
    List<DeckRecord> all = new ArrayList<>();
    for (DeckWell.Segments keyword : keywords) {
      List<DeckRecord> records =
          keyword.records().stream()
              .filter(record -> !record.isEmpty())
              .map(DeckRecord::watched)
              .toList();
      switch (keyword.keyword()) {
        case "WELSEGS" -> well.define(records);
        case "COMPSEGS" -> connections.addAll(records.subList(1, records.size()));
        default -> records.forEach(well::install);
      }
      all.addAll(records);
    }
    well.pipes.forEach((number, pipe) -> well.node(number, pipe.record, 0));
    well.devices.forEach((number, record) -> well.node(number, record, 0));
    Map<Integer, WellSegments.Inlet> inlets = new HashMap<>();
    Map<Integer, Double> completed = new HashMap<>();
    for (DeckRecord record : connections) {
      int number = well.segmentOf(record);
      int cell = cells.number(CheckedRecords.cell(record, 1, reservoir.grid().dimensions()));
      inlets.put(cell, well.inlet(record, number));
      completed.merge(number, (record.number(6) - record.number(5)) * well.unit, Double::sum);
    }
    List<WellSegments.Segment> segments =
        well.nodes.keySet().stream()
            .map(number -> well.segment(number, completed.getOrDefault(number, 0.0)))
            .toList();
    // A record that a later one has replaced was not read.
    all.stream().filter(well::isInForce).forEach(SegmentKeywords::requireRead);
    return new WellSegments(segments, inlets, well.losses.contains("A"));
  }

  private boolean isInForce(DeckRecord record) {
    return record.keyword().equals("COMPSEGS")
        || devices.containsValue(record)
        || pipes.values().stream().anyMatch(pipe -> pipe.record.equals(record));
  }

  /** Item 1 names the well, or has been read. */
  private static void requireRead(DeckRecord record) {
    for (int item : record.unread()) {
      if (item > 1 && !HARMLESS.getOrDefault(record.keyword(), Set.of()).contains(item)) {
        throw record.error(SupportedKeywords.notModelled("item " + item));
      }
    }
  }

  private void define(List<DeckRecord> records) {
    DeckRecord top = records.get(0);
    nodes.put(TOP, new Node(0, 1, TOP, top.number(3, 0) * unit, top.number(2) * unit));
    absolute = oneOf(top, 5, top.word(5), "ABS", "INC").equals("ABS");
    losses = oneOf(top, 6, top.word(6, "HFA"), "HFA", "HF-", "H--");
    if (!top.word(7, "HO").equals("HO")) {
      throw top.error(SupportedKeywords.notModelled("drift flux in segments"));
    }
    for (DeckRecord record : records.subList(1, records.size())) {
      int first = record.integer(1);
      int last = record.integer(2, first);
      if (first <= TOP || last < first) {
        throw record.invalid(
            first <= TOP ? 1 : 2, "a segment from " + Math.max(first, TOP + 1) + " on");
      }
      int outlet = record.integer(4);
      for (int number = first; number <= last; number++) {
        pipes.put(
            number,
            new Pipe(
                record,
                record.integer(3),
                number == first ? outlet : number - 1,
                last - number + 1));
      }
    }
  }

  private static String oneOf(DeckRecord record, int item, String word, String... known) {
    if (!List.of(known).contains(word)) {
      throw record.invalid(item, String.join(" or ", known));
    }
    return word;
  }

  private void install(DeckRecord record) {
    int first = record.integer(2);
    int last = record.keyword().equals("WSEGVALV") ? first : record.integer(3);
    IntStream.rangeClosed(first, last).forEach(number -> devices.put(number, record));
  }

  /** Lists a segment after its outlet, unless it is listed. */
  private Node node(int number, DeckRecord naming, int steps) {
    Node known = nodes.get(number);
    if (known != null) {
      return known;
    }
    Pipe pipe = pipes.get(number);
    if (pipe == null || steps > pipes.size()) {
      throw naming.error(
          "segment " + number + " does not lead to the top of the well. Correct WELSEGS.");
    }
    Node outlet = node(pipe.outlet, pipe.record, steps + 1);
    Node node =
        new Node(
            nodes.size(),
            pipe.branch,
            pipe.outlet,
            beyond(outlet.distance, pipe, 5),
            beyond(outlet.depth, pipe, 6));
    if (node.distance < outlet.distance) {
      throw pipe.record.invalid(5, "no less than its outlet's");
    }
    nodes.put(number, node);
    return node;
  }

  private double beyond(double atOutlet, Pipe pipe, int item) {
    double given = pipe.record.number(item) * unit;
    return atOutlet + (absolute ? (given - atOutlet) / pipe.sharers : given);
  }

  private Node listed(int number) {
    return requireNonNull(nodes.get(number));
  }

  private double length(Node node) {
    return node.distance - (node.position == 0 ? 0 : listed(node.outlet).distance);
  }

  private WellSegments.Segment segment(int number, double completed) {
    Node node = listed(number);
    if (number == TOP) {
      return new WellSegments.Segment(0, node.depth, 0, 1, 0, 1, null);
    }
    DeckRecord pipe = requireNonNull(pipes.get(number)).record;
    double length = losses.contains("F") ? length(node) : 0;
    double diameter = positive(pipe, 7) * unit;
    double roughness = pipe.number(8) * unit;
    double area =
        pipe.isDefault(9) ? Math.PI * diameter * diameter / 4 : positive(pipe, 9) * unit * unit;
    DeckRecord record = devices.get(number);
    FlowDevice device = null;
    if (record != null && record.keyword().equals("WSEGVALV")) {
      requireOpen(record, 9);
      length = record.isDefault(5) ? length(node) : record.number(5) * unit;
      diameter = record.isDefault(6) ? diameter : positive(record, 6) * unit;
      roughness = record.isDefault(7) ? roughness : record.number(7) * unit;
      area = record.isDefault(8) ? area : positive(record, 8) * unit * unit;
      device = new FlowDevice.Valve(positive(record, 3) * positive(record, 4) * unit * unit);
    } else if (record != null) {
      requireOpen(record, record.keyword().equals("WSEGSICD") ? 13 : 15);
      length = 0;
      device = new DeviceKeywords(record, units).device(length(listed(node.outlet)), completed);
    }
    return new WellSegments.Segment(
        listed(node.outlet).position, node.depth, length, diameter, roughness, area, device);
  }

  private static void requireOpen(DeckRecord device, int item) {
    if (!device.word(item, "OPEN").equals("OPEN")) {
      throw device.error(SupportedKeywords.notModelled("a valve or a device that is shut"));
    }
  }

  private double middleOf(DeckRecord connection) {
    return (connection.number(5) + connection.number(6)) / 2 * unit;
  }

  /**
   * The segment that a record of COMPSEGS names, or else its branch's nearest to the connection.
   */
  private int segmentOf(DeckRecord record) {
    int named = record.integer(11, 0);
    if (named > 0) {
      node(named, record, 0);
      return named;
    }
    return nodes.keySet().stream()
        .sorted()
        .filter(number -> listed(number).branch == record.integer(4))
        .min(comparingDouble(number -> Math.abs(listed(number).distance - middleOf(record))))
        .orElseThrow(() -> record.invalid(4, "a branch that WELSEGS defines"));
  }

  /** Unless its depth is given, a connection lies on the line through the nodes on either side. */
  private WellSegments.Inlet inlet(DeckRecord record, int number) {
    Node own = listed(number);
    double given = record.number(9, 0) * unit;
    double past = middleOf(record) - own.distance;
    Node other =
        nodes.values().stream()
            .filter(
                next ->
                    past > 0
                        && next.outlet == number
                        && next.branch == own.branch
                        && next.position > 0)
            .findFirst()
            .orElse(listed(own.outlet));
    double apart = own.distance - other.distance;
    double slope = apart == 0 ? 0 : (own.depth - other.depth) / apart;
    return new WellSegments.Inlet(own.position, given > 0 ? given : own.depth + slope * past);
  }
}
