package welltree.builtin.geometry;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.grid.Axis;
import welltree.bridge.grid.CellProperties;
import welltree.bridge.grid.Dimensions;
import welltree.bridge.model.Reservoir;

/** MULTREGT: multipliers for the flow between regions, or within one. */
final class RegionMultipliers {
  /** Two region numbers, the lower first. */
  private record Border(int low, int high) {
    static Border of(int region, int other) {
      return new Border(Math.min(region, other), Math.max(region, other));
    }
  }

  /**
   * @param directions the letters of the axes along which it applies
   * @param scope ALL, NNC, NONNC or NOAQUNNC
   */
  private record Rule(double factor, String directions, String scope) {}

  /** One array of region numbers, with the last rule for each border. */
  private record Regions(List<Integer> numbers, Map<Border, Rule> rules) {}

  private final Dimensions size;
  private final Map<String, Regions> byArray = new TreeMap<>();

  RegionMultipliers(Reservoir reservoir, ActiveCells cells) {
    size = reservoir.grid().dimensions();
    String letter = "M";
    for (DeckRecord record : CheckedRecords.of(reservoir.deck(), "MULTREGT")) {
      // A record that names no array takes that of the record before it.
      String array = CellProperties.regionArray(record, 6, letter);
      letter = record.word(6, letter);
      if (!cells.has(array)) {
        throw record.error(
            "its regions are those of "
                + array
                + ", which the deck lacks. Give that array, or name another in item 6.");
      }
      Regions regions =
          byArray.computeIfAbsent(
              array,
              name ->
                  new Regions(
                      Arrays.stream(cells.gridProperty(name, 1, 1))
                          .mapToObj(number -> (int) number)
                          .toList(),
                      new HashMap<>()));
      Rule rule = ruleOf(record);
      boolean withinOne = record.integer(1, -1) > 0 && record.integer(1) == record.integer(2, -1);
      for (int from : named(record, 1, regions)) {
        for (int to : named(record, 2, regions)) {
          if (from != to || withinOne) {
            // The last record for two numbers counts, whichever array it names.
            Border border = Border.of(from, to);
            byArray.values().forEach(any -> any.rules.remove(border));
            regions.rules.put(border, rule);
          }
        }
      }
    }
  }

  /** For two cells that touch along an axis. */
  double across(CellPair pair, Axis axis) {
    if (byArray.isEmpty()) {
      return 1;
    }
    // A connection across a pinch-out counts as one between neighbours.
    boolean neighbours = pair.areNeighbours(size) || pair.shareAColumn(size);
    String excluded = neighbours ? "NNC" : "NONNC";
    return product(
        pair, rule -> rule.directions.contains(axis.name()) && !rule.scope.equals(excluded));
  }

  /** For a connection that the deck lists, which has no direction. */
  double ofListed(CellPair pair, boolean aquifer) {
    return product(
        pair, rule -> !rule.scope.equals("NONNC") && !(aquifer && rule.scope.equals("NOAQUNNC")));
  }

  private double product(CellPair pair, Predicate<Rule> applies) {
    double product = 1;
    for (Regions regions : byArray.values()) {
      int first = regions.numbers.get(pair.low());
      int second = regions.numbers.get(pair.high());
      // A rule for the inside of a region holds at its borders too.
      for (Border border :
          first == second
              ? List.of(Border.of(first, first))
              : List.of(
                  Border.of(first, second), Border.of(first, first), Border.of(second, second))) {
        Rule rule = regions.rules.get(border);
        product *= rule != null && applies.test(rule) ? rule.factor : 1;
      }
    }
    return product;
  }

  /** The region that an item names, or all if it is defaulted or negative. */
  private static int[] named(DeckRecord record, int item, Regions regions) {
    return record.integer(item, -1) >= 0
        ? new int[] {record.integer(item)}
        : regions.numbers.stream().mapToInt(Integer::intValue).distinct().toArray();
  }

  private static Rule ruleOf(DeckRecord record) {
    if (!record.word(4, "XYZ").matches("[XYZ]{1,3}")) {
      throw record.invalid(4, "directions such as Z or XY");
    }
    if (!record.word(5, "ALL").matches("ALL|NNC|NONNC|NOAQUNNC")) {
      throw record.invalid(5, "ALL, NNC, NONNC or NOAQUNNC");
    }
    return new Rule(
        CheckedRecords.notNegative(record, 3, 1), record.word(4, "XYZ"), record.word(5, "ALL"));
  }
}
