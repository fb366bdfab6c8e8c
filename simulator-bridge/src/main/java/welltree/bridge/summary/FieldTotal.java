package welltree.bridge.summary;

import java.util.List;
import java.util.stream.Stream;
import welltree.bridge.deck.Deck;

/** The summary vectors from which an NPV is computed. */
public enum FieldTotal {
  FOPT("OIL"),
  FWPT("WATER"),
  FWIT("WATER"),
  FGPT("GAS");

  private final String phase;

  FieldTotal(String phase) {
    this.phase = phase;
  }

  /** Those of the phases that a deck has. The others are zero. */
  public static List<FieldTotal> of(Deck deck) {
    return Stream.of(values()).filter(total -> deck.declares(total.phase)).toList();
  }

  /** The vectors of each well's production rates, such as WOPR, that go with these totals. */
  public static List<String> wellRates(List<FieldTotal> totals) {
    return totals.stream().map(total -> "W" + total.phase.charAt(0) + "PR").distinct().toList();
  }

  /** Those of each well's volumes, such as WOPT. */
  public static List<String> wellTotals(List<FieldTotal> totals) {
    Stream<String> ofTheField = totals.stream().map(total -> "W" + total.name().substring(1));
    return Stream.concat(ofTheField, Stream.of("WGIT").filter(gas -> totals.contains(FGPT)))
        .toList();
  }
}
