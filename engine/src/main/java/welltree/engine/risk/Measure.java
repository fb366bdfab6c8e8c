package welltree.engine.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Production.Totals;
import welltree.engine.units.Dimension;
import welltree.engine.units.UnitSystem;
import welltree.engine.units.Units;

/** Something that a plan comes to on one realization, until its field stops. */
public enum Measure {
  NPV("npv", "the NPV", Dimension.MONEY, Kind.TOTAL, totals -> null),
  OIL("oil", "the oil produced", Dimension.LIQUID_VOLUME, Kind.TOTAL, Totals::oil),
  GAS("gas", "the gas produced", Dimension.GAS_VOLUME, Kind.TOTAL, Totals::gas),
  WATER("water", "the water produced", Dimension.LIQUID_VOLUME, Kind.TOTAL, Totals::water),
  INJECTED("injected", "the water injected", Dimension.LIQUID_VOLUME, Kind.TOTAL, Totals::injected),
  GAS_INJECTED(
      "gas-injected", "the gas injected", Dimension.GAS_VOLUME, Kind.TOTAL, Totals::gasInjected),
  OIL_RATE("oil-rate", "the oil rate", Dimension.LIQUID_RATE, Kind.RATE, Totals::oil),
  GAS_RATE("gas-rate", "the gas rate", Dimension.GAS_RATE, Kind.RATE, Totals::gas),
  WATER_RATE("water-rate", "the water rate", Dimension.LIQUID_RATE, Kind.RATE, Totals::water),
  LIQUID_RATE(
      "liquid-rate",
      "the liquid rate",
      Dimension.LIQUID_RATE,
      Kind.RATE,
      totals -> totals.oil() + totals.water()),
  INJECTION_RATE(
      "injection-rate", "the injection rate", Dimension.LIQUID_RATE, Kind.RATE, Totals::injected),
  PRESSURE("pressure", "the field's pressure", Dimension.PRESSURE, Kind.STATE, Totals::pressure);

  /** How its values follow from what a simulator reports. */
  enum Kind {
    /** One value, when the field stops. */
    TOTAL,
    /** The mean of each report step. */
    RATE,
    /** A value at the end of each report step. */
    STATE
  }

  private final String key;
  private final String words;
  private final Dimension dimension;
  private final Kind kind;

  @SuppressWarnings("ImmutableEnumChecker") // No row's function has a state.
  private final Function<Totals, @Nullable Double> reported;

  Measure(
      String key,
      String words,
      Dimension dimension,
      Kind kind,
      Function<Totals, @Nullable Double> reported) {
    this.key = key;
    this.words = words;
    this.dimension = dimension;
    this.kind = kind;
    this.reported = reported;
  }

  /** The one of this {@link #key}. */
  public static Measure named(String key) {
    return Stream.of(values()).filter(measure -> measure.key.equals(key)).findFirst().orElseThrow();
  }

  /** As study files and results spell it. */
  public String key() {
    return key;
  }

  public String words() {
    return words;
  }

  public Dimension dimension() {
    return dimension;
  }

  public boolean isOfGas() {
    return dimension == Dimension.GAS_VOLUME || dimension == Dimension.GAS_RATE;
  }

  Kind kind() {
    return kind;
  }

  /** The size in SI of the unit in which results give it. */
  public double unit(UnitSystem units) {
    return switch (dimension) {
      case LIQUID_VOLUME -> units.liquidVolume();
      case GAS_VOLUME -> units.gasVolume();
      case LIQUID_RATE -> units.liquidRate();
      case GAS_RATE -> units.gasVolume() / Units.DAY;
      case PRESSURE -> units.pressure();
      default -> 1;
    };
  }

  /** In SI and in order of time; none if the simulator does not report it. */
  public List<Double> of(double npv, Production untilTheStop) {
    if (this == NPV) {
      return List.of(npv);
    }
    List<Double> values = new ArrayList<>();
    double before = 0;
    double since = 0;
    for (Totals step : untilTheStop.steps()) {
      Double now = reported.apply(step);
      if (now == null) {
        return List.of();
      }
      values.add(kind == Kind.RATE ? (now - before) / (step.seconds() - since) : now);
      before = now;
      since = step.seconds();
    }
    return kind == Kind.TOTAL ? List.of(before) : values;
  }

  /**
   * Likewise, for a study that cannot do without it.
   *
   * @param source where the study file asks for it
   * @throws BadInputException if the simulator does not report it
   */
  List<Double> required(double npv, Production untilTheStop, String source) {
    List<Double> values = of(npv, untilTheStop);
    if (values.isEmpty()) {
      throw new BadInputException(
          source
              + "The simulator did not report "
              + words
              + " for every report step. Have it write every summary vector that the deck asks for, or remove this.");
    }
    return values;
  }
}
