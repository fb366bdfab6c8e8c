package welltree.builtin.blackoil;

import static java.util.stream.Collectors.joining;
import static welltree.bridge.deck.Section.GRID;
import static welltree.bridge.deck.Section.PROPS;
import static welltree.bridge.deck.Section.REGIONS;
import static welltree.bridge.deck.Section.RUNSPEC;
import static welltree.bridge.deck.Section.SCHEDULE;
import static welltree.bridge.deck.Section.SOLUTION;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Small floods in which the saturation functions decide the result. */
final class RockDecks {
  /** Water passes the pores about once. */
  static final BlackOilDeck FLOOD =
      BlackOilDeck.liveOil()
          .with(GRID, "DX|200*30 /", "DY|200*30 /")
          .with(
              SCHEDULE,
              "WCONPROD|P OPEN BHP 5* 185 /|/",
              "WCONINJE|I WATER OPEN RATE 700 1* 260 /|/");

  /** Gas for 200 days, and then water. */
  static final BlackOilDeck WAG =
      FLOOD.with(
          SCHEDULE,
          "WCONINJE|I GAS OPEN RATE 60000 1* 350 /|/|TSTEP|20*10 /|WCONINJE|I WATER OPEN RATE 300 1* 350 /|/");

  static final BlackOilDeck ABOVE_CONTACT =
      FLOOD.with(SOLUTION, "EQUIL|2000 200 2045 0 1900 0 1 0 0 /");

  private RockDecks() {}

  /** With curves of drainage and of imbibition, whose capillary pressures reach so many bar. */
  static BlackOilDeck withTwoTables(BlackOilDeck deck, double bar) {
    return deck.with(RUNSPEC, "TABDIMS|2 1 /")
        .with(REGIONS, "SATNUM|200*1 /", "IMBNUM|200*2 /")
        .with(
            PROPS,
            ("SWOF|0.2 0 0.9 %s|0.3 0.012 0.6 %s|0.45 0.08 0.27 %s|0.6 0.2 0.08 %s|0.85 0.6 0 %s|1 1 0 0 /|"
                    + "0.2 0 0.9 %s|0.3 0.03 0.5 %s|0.45 0.15 0.15 0|0.65 0.5 0 %s|1 1 0 %s /")
                .formatted(times(bar, 1, 0.4, 0.2, 0.125, 0.05, 1, 0.1, -0.3, -0.5)),
            ("SGOF|0 0 0.9 0|0.04 0 0.72 %s|0.15 0.03 0.36 %s|0.3 0.14 0.1 %s|0.65 0.65 0 %s|0.8 0.9 0 %s /|"
                    + "0 0 0.9 0|0.3 0 0.2 0|0.5 0.2 0.03 %s|0.7 0.6 0 %s|0.8 0.9 0 %s /")
                .formatted(times(bar, 0.01, 0.025, 0.05, 0.15, 0.25, 0.01, 0.1, 0.25)));
  }

  static BlackOilDeck withHysteresis(BlackOilDeck deck, double bar, String items) {
    return withTwoTables(deck, bar)
        .with(RUNSPEC, "SATOPTS|HYSTER /")
        .with(PROPS, "EHYSTR|" + items + " /");
  }

  /**
   * The same numbers in FIELD units, but for what keeps the weights and the flows of a like size.
   */
  static BlackOilDeck inFieldUnits(BlackOilDeck deck) {
    return deck.without("METRIC")
        .with(RUNSPEC, "FIELD")
        .with(PROPS, "DENSITY|3.6 4.4 0.00002 /")
        .with(GRID, "PORO|200*0.1 /");
  }

  /** On corner points, with layers that fall by so many metres a cell and at a fault halfway. */
  static BlackOilDeck sloping(BlackOilDeck deck, double dip, double faultThrow) {
    return deck.without("DX", "DY", "DZ", "TOPS")
        .with(
            GRID,
            IntStream.range(0, 54)
                .mapToObj(at -> "%1$d %2$d 1800 %1$d %2$d 2300".formatted(at % 9 * 30, at / 9 * 30))
                .collect(joining("|", "COORD|", " /")),
            IntStream.range(0, 1600)
                .mapToObj(at -> cornerDepth(at % 16, at / 160, dip, faultThrow))
                .collect(joining("|", "ZCORN|", " /")));
  }

  private static String cornerDepth(int i2, int k2, double dip, double faultThrow) {
    int i = (i2 + 1) / 2;
    int k = (k2 + 1) / 2;
    return Double.toString(2000 + 6 * k + dip * i + (i2 >= 8 ? faultThrow : 0));
  }

  private static Object[] times(double factor, double... values) {
    return DoubleStream.of(values).mapToObj(value -> (float) (factor * value)).toArray();
  }
}
