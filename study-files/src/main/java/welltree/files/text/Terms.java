package welltree.files.text;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import welltree.engine.design.Capacity;
import welltree.engine.design.Constraints;
import welltree.engine.economics.Accounts;
import welltree.engine.economics.CashItem;
import welltree.engine.economics.Economics;
import welltree.engine.economics.Price;
import welltree.engine.field.ControlMode;
import welltree.engine.field.GroupTarget;
import welltree.engine.field.Range;
import welltree.engine.field.Role;
import welltree.engine.risk.Objective;
import welltree.engine.study.Study;
import welltree.engine.units.Units;

/** A study's terms in words, in the deck's units, so that a slip shows. */
public record Terms(Study study, DeckUnits units) {
  public Terms(Study study) {
    this(study, new DeckUnits(study.units()));
  }

  public String economics() {
    return String.join(", ", economicTerms());
  }

  /** The same terms in the same order, whatever the units of the prices. */
  public List<String> economicTerms() {
    Economics prices = study.economics();
    List<String> terms = new ArrayList<>();
    for (Map.Entry<CashItem, Price> priced : prices.prices().entrySet()) {
      terms.add(priced.getKey().words() + " " + price(priced.getValue(), priced.getKey()));
    }
    if (!prices.wellCosts().isEmpty()) {
      double total = prices.wellCosts().values().stream().mapToDouble(Double::doubleValue).sum();
      terms.add(money(total) + " to drill " + Formats.count(prices.wellCosts().size(), "well"));
    }
    double perMetre = study.drilling().paths().costPerMetre();
    if (perMetre > 0) {
      // Oil may be priced by the barrel in a metric field, but its depths are the deck's.
      double thousand = 1000 * study.units().length();
      terms.add(
          "%s for each %s of a path's measured depth"
              .formatted(
                  money(thousand * perMetre), new DeckUnits(study.units()).length(thousand)));
    }

    accounts(prices.accounts()).forEach(terms::add);
    double reference = prices.referenceSeconds();
    String toDate =
        reference == 0
            ? ""
            : " to "
                + DeckUnits.days(Math.abs(reference))
                + (reference > 0 ? " after" : " before")
                + " the start";
    terms.add("discounted " + DeckUnits.percent(prices.discountRate()) + " a year" + toDate);
    return terms;
  }

  public String constraints() {
    Constraints constraints = study.constraints();
    StringJoiner terms = new StringJoiner(", ");
    if (constraints.minSpacing() > 0) {
      terms.add("wells at least " + units.length(constraints.minSpacing()) + " apart");
    }
    terms.add(
        Formats.count(constraints.avoid().size() + constraints.land().hazards().size(), "area")
            + " to avoid");
    LandTerms.of(constraints.land(), units).forEach(terms::add);
    new TreeMap<>(constraints.maxRates())
        .forEach(
            (role, limit) ->
                terms.add(
                    (role == Role.INJECTOR ? "injection" : "liquid")
                        + " at most "
                        + units.rates(Range.fixed(limit))));
    for (Capacity.Flow flow :
        constraints.capacity().flows().stream().filter(it -> Double.isFinite(it.most())).toList()) {
      terms.add(
          flowing(flow.role(), flow.mode())
              + " at most "
              + units.rates(Range.fixed(flow.most()), flow.mode()));
    }
    Capacity.OpenWells open = constraints.capacity().maxOpen();
    if (open != null) {
      terms.add("at most " + open.count() + " of " + String.join(" ", open.wells()) + " open");
    }
    study.aims().limits().forEach(limit -> terms.add(AimTerms.of(study).limit(limit)));
    return terms.toString();
  }

  /** Such as {@code NORTH: oil [0 sm3/day, 4000 sm3/day]}. */
  public String target(GroupTarget group) {
    Range range = group.range();
    String ratio =
        DeckUnits.percent(range.min())
            + (range.isFixed() ? "" : " to " + DeckUnits.percent(range.max()))
            + " of the voidage";
    return group.group()
        + ": "
        + flowing(group.role(), group.mode())
        + " "
        + (group.ofVoidage() ? ratio : units.rates(range, group.mode()));
  }

  /** Such as {@code gas injection}. */
  public static String flowing(Role role, ControlMode mode) {
    return (mode == ControlMode.RESERVOIR ? "reservoir volume" : mode.label())
        + (role == Role.INJECTOR ? " injection" : "");
  }

  /** Such as {@code the mean of 10 realizations}. */
  public String objective() {
    Objective objective = study.ensemble().objective();
    String all = Formats.count(study.ensemble().total(), "realization");
    return switch (objective.kind()) {
      case MEAN -> "the mean of " + all;
      case MEAN_MINUS_STD ->
          "the mean of " + all + " less " + objective.parameter() + " standard deviations";
      case CVAR ->
          "the mean of the worst " + DeckUnits.percent(objective.parameter()) + " of " + all;
    };
  }

  private String inWords(double price, CashItem item) {
    return switch (item.dimension()) {
      case LIQUID_PRICE -> units.liquidPrice(price, study.economics().currency());
      case GAS_PRICE -> units.gasPrice(price, study.economics().currency());
      case MONEY_RATE ->
          item == CashItem.FIXED_COST
              ? money(price * Units.YEAR) + "/year"
              : money(price * Units.DAY) + "/day";
      default -> money(price);
    };
  }

  private String price(Price price, CashItem item) {
    String changes =
        price.changes().stream()
            .map(
                change ->
                    inWords(change.price(), item) + " after " + DeckUnits.days(change.seconds()))
            .collect(joining(", "));
    return inWords(price.initial(), item) + (changes.isEmpty() ? "" : " (" + changes + ")");
  }

  private List<String> accounts(Accounts accounts) {
    List<String> terms = new ArrayList<>();
    for (Accounts.Investment investment : accounts.investments()) {
      terms.add(
          money(investment.cost())
              + " invested on "
              + accounts.dateAt(investment.seconds()).orElseThrow());
    }
    if (accounts.abandonmentCost() > 0) {
      terms.add(money(accounts.abandonmentCost()) + " to abandon");
    }
    if (accounts.royalty() > 0) {
      terms.add("royalty " + DeckUnits.percent(accounts.royalty()));
    }
    if (accounts.tax() > 0) {
      terms.add(
          "tax %s with depreciation over %s"
              .formatted(
                  DeckUnits.percent(accounts.tax()),
                  Formats.count(accounts.depreciationYears(), "year")));
    }
    if (accounts.economicLimit()) {
      terms.add("until the economic limit");
    }
    return terms;
  }

  private String money(double sum) {
    return Formats.money(sum, study.economics().currency());
  }
}
