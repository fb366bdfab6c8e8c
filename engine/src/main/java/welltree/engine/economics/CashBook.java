package welltree.engine.economics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Production;

/** Every payment of one plan on one realization, from the plan's start until the field stops. */
public final class CashBook {
  private final Economics economics;
  private final Production forecast;

  /** By report step, what falls due if the field runs through it. */
  private final List<List<Payment>> steps = new ArrayList<>();

  /** The index of the report step at whose end the field stops. */
  private final int last;

  private final List<Payment> payments = new ArrayList<>();

  /**
   * @param openings by the name of each well that a rig drills, the seconds until it opens
   * @param passed the seconds for which the field has run already, and so cannot stop
   * @throws BadInputException if something has a cost and the forecast does not say how much of it
   *     there is
   */
  public CashBook(
      Economics economics,
      Design design,
      Map<String, Double> openings,
      Production forecast,
      double passed) {
    this.economics = economics;
    this.forecast = forecast;
    Production.Totals before = Production.Totals.START;
    for (Production.Totals after : forecast.steps()) {
      steps.add(accrued(before, after));
      before = after;
    }
    capital(design, openings)
        .forEach(payment -> steps.get(stepAfter(payment.seconds())).add(payment));
    last = economics.accounts().economicLimit() ? bestLastStep(passed) : steps.size() - 1;
    steps.subList(0, last + 1).forEach(payments::addAll);
    TaxBook tax = new TaxBook(economics.accounts());
    payments.forEach(tax::enter);
    payments.addAll(tax.dueOnStopping(end()));
    payments.removeIf(payment -> payment.cash() == 0);
  }

  /** Eq. 1: the sum of the discounted {@link #cashFlows}. */
  public double npv() {
    return cashFlows().stream().map(CashFlow::discounted).reduce(0.0, Double::sum);
  }

  /** The seconds from the plan's start until the field stops. */
  public double end() {
    return endOf(last);
  }

  public boolean stopsEarly() {
    return last < steps.size() - 1;
  }

  /**
   * What is paid at the start, then the cash flow of each report step up to the horizon. What
   * accrues is discounted from the step's end, and a lump sum from its own date.
   */
  public List<CashFlow> cashFlows() {
    List<CashFlow> flows = new ArrayList<>(List.of(new CashFlow(0, 0, 0)));
    for (int step = 0; step < steps.size(); step++) {
      double cash = 0;
      for (Payment payment : steps.get(step)) {
        cash += step <= last && payment.accrues() ? payment.cash() : 0;
      }
      flows.add(new CashFlow(endOf(step), cash, economics.discounted(endOf(step), cash)));
    }
    payments.stream()
        .filter(payment -> !payment.accrues())
        .forEach(sum -> addToItsStep(sum, flows));
    return List.copyOf(flows);
  }

  /** The forecast until the field stops. */
  public Production untilTheStop() {
    return forecast.first(last + 1);
  }

  /**
   * What each realization's field produces up to the horizon. Its totals stand still once it has
   * stopped. There are no wells unless they are known on every realization.
   */
  public static List<Production> produced(List<CashBook> realizations) {
    List<Production> produced = realizations.stream().map(CashBook::stopped).toList();
    return produced.stream().anyMatch(one -> one.wells().isEmpty())
        ? produced.stream().map(one -> new Production(one.steps())).toList()
        : produced;
  }

  List<Payment> payments() {
    return payments;
  }

  Economics economics() {
    return economics;
  }

  /** How much of an item there is: in SI if it has a price, and else in money. */
  double amount(CashItem item) {
    return item.isPriced()
        ? item.amount(forecast.steps().get(last)).orElse(0.0)
        : paymentsOf(item).mapToDouble(payment -> -payment.cash()).sum();
  }

  double presentValue(CashItem item) {
    return presentValue(paymentsOf(item));
  }

  private double presentValue(Stream<Payment> some) {
    return some.mapToDouble(payment -> economics.discounted(payment.seconds(), payment.cash()))
        .sum();
  }

  private Stream<Payment> paymentsOf(CashItem item) {
    return payments.stream().filter(payment -> payment.item() == item);
  }

  /** The one that gives the highest NPV; of equals, the first. */
  private int bestLastStep(double passed) {
    TaxBook tax = new TaxBook(economics.accounts());
    double soFar = 0;
    double highest = Double.NEGATIVE_INFINITY;
    int best = steps.size() - 1;
    for (int step = 0; step < steps.size(); step++) {
      steps.get(step).forEach(tax::enter);
      soFar += presentValue(steps.get(step).stream());
      double npv = soFar + presentValue(tax.dueOnStopping(endOf(step)).stream());
      if (npv > highest && endOf(step) >= passed) {
        highest = npv;
        best = step;
      }
    }
    return best;
  }

  private List<Payment> accrued(Production.Totals before, Production.Totals after) {
    List<Payment> accrued = new ArrayList<>();
    double revenue = 0;
    for (Map.Entry<CashItem, Price> priced : economics.prices().entrySet()) {
      CashItem item = priced.getKey();
      double cash =
          item.sign()
              * priced.getValue().meanBetween(before.seconds(), after.seconds())
              * (reported(item, after) - reported(item, before));
      accrued.add(new Payment(item, before.seconds(), after.seconds(), cash));
      // Gas at a negative price is a cost, which earns no royalty back.
      revenue += item.sign() > 0 ? Math.max(0, cash) : 0;
    }
    double royalty = economics.accounts().royalty() * revenue;
    accrued.add(new Payment(CashItem.ROYALTY, before.seconds(), after.seconds(), -royalty));
    return accrued;
  }

  /** A well that a rig drills is paid for when it opens, and the others at the start. */
  private List<Payment> capital(Design design, Map<String, Double> openings) {
    double atTheStart = 0;
    for (WellPlan well : design.wells()) {
      atTheStart += openings.containsKey(well.name()) ? 0 : economics.wellCost(well.name());
    }
    List<Payment> capital = new ArrayList<>();
    capital.add(Payment.cost(CashItem.DRILLING, 0, atTheStart));
    for (String well : design.drillingOrder()) {
      capital.add(
          Payment.cost(
              CashItem.DRILLING, requireNonNull(openings.get(well)), economics.wellCost(well)));
    }
    for (Accounts.Investment investment : economics.accounts().investments()) {
      if (investment.seconds() < forecast.atHorizon().seconds()) {
        capital.add(Payment.cost(CashItem.INVESTMENT, investment.seconds(), investment.cost()));
      }
    }
    return capital;
  }

  /** The first that ends after a time, or else the last. */
  private int stepAfter(double seconds) {
    int step = 0;
    while (step < steps.size() - 1 && endOf(step) <= seconds) {
      step++;
    }
    return step;
  }

  private double endOf(int step) {
    return forecast.steps().get(step).seconds();
  }

  private void addToItsStep(Payment payment, List<CashFlow> flows) {
    int step = 0;
    while (step < flows.size() - 1 && flows.get(step).seconds() < payment.seconds()) {
      step++;
    }
    CashFlow own = flows.get(step);
    double discounted = economics.discounted(payment.seconds(), payment.cash());
    flows.set(
        step,
        new CashFlow(own.seconds(), own.cash() + payment.cash(), own.discounted() + discounted));
  }

  private Production stopped() {
    Production.Totals end = forecast.steps().get(last);
    return new Production(
        forecast.steps().stream()
            .map(at -> at.seconds() <= end.seconds() ? at : end.at(at.seconds()))
            .toList(),
        untilTheStop().wells());
  }

  private static double reported(CashItem item, Production.Totals totals) {
    return item.amount(totals)
        .orElseThrow(
            () ->
                new BadInputException(
                    "economics."
                        + item.key()
                        + " needs an amount that the simulator did not report. Have it write every summary vector that the deck asks for."));
  }
}
