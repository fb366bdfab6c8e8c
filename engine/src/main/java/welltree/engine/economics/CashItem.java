package welltree.engine.economics;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.engine.simulation.Production;
import welltree.engine.units.Dimension;

/** A kind of income or cost. The NPV is the sum of their present values. */
public enum CashItem {
  OIL("oil-price", "oil", Dimension.LIQUID_PRICE, +1, Production.Totals::oil),
  GAS("gas-price", "gas", Dimension.GAS_PRICE, +1, Production.Totals::gas),
  WATER_PRODUCTION(
      "water-production-cost",
      "water produced",
      Dimension.LIQUID_PRICE,
      -1,
      Production.Totals::water),
  WATER_INJECTION(
      "water-injection-cost", "injected", Dimension.LIQUID_PRICE, -1, Production.Totals::injected),
  GAS_INJECTION(
      "gas-injection-cost",
      "gas injected",
      Dimension.GAS_PRICE,
      -1,
      Production.Totals::gasInjected),
  RUNNING_COST(
      "producer-cost",
      "each producer",
      Dimension.MONEY_RATE,
      -1,
      Production.Totals::producerSeconds),
  FIXED_COST("fixed-cost", "fixed cost", Dimension.MONEY_RATE, -1, Production.Totals::seconds),
  /** Paid once for each well, at that well's own price. */
  DRILLING("well-cost", "drilling"),
  INVESTMENT("investments", "investments"),
  ABANDONMENT("abandonment-cost", "abandonment"),
  ROYALTY("royalty", "royalty"),
  TAX("tax", "tax");

  private final String key;
  private final String words;
  private final Dimension dimension;
  private final int sign;

  @SuppressWarnings("ImmutableEnumChecker") // No row's function has a state.
  private final Function<Production.Totals, @Nullable Double> counted;

  CashItem(
      String key,
      String words,
      Dimension dimension,
      int sign,
      Function<Production.Totals, @Nullable Double> counted) {
    this.key = key;
    this.words = words;
    this.dimension = dimension;
    this.sign = sign;
    this.counted = counted;
  }

  /** A cost that is a sum of money, and not a price of something that the simulator counts. */
  CashItem(String key, String words) {
    this(key, words, Dimension.MONEY, -1, totals -> 0.0);
  }

  /** Those that accrue as the field runs, each at a {@link Price}. */
  public static List<CashItem> priced() {
    return Stream.of(values()).filter(CashItem::isPriced).toList();
  }

  boolean isPriced() {
    return dimension != Dimension.MONEY;
  }

  /** Whether it is written off over the years, and not in the year in which it is paid. */
  boolean isCapital() {
    return this == DRILLING || this == INVESTMENT;
  }

  /** That of its price, under {@code economics} in a study file. */
  public String key() {
    return key;
  }

  public String words() {
    return words;
  }

  /** Of its price. */
  public Dimension dimension() {
    return dimension;
  }

  /** 1 for an income, and -1 for a cost. */
  public int sign() {
    return sign;
  }

  /** How much of it there has been so far, in SI; empty if the simulator does not tell. */
  Optional<Double> amount(Production.Totals totals) {
    return Optional.ofNullable(counted.apply(totals));
  }
}
