package welltree.engine.economics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Each calendar year's taxable profit, from the payments that have been entered so far. */
final class TaxBook {
  private final Accounts accounts;

  /** Years to come hold what is still to be written off. */
  private final TreeMap<Integer, Double> profits = new TreeMap<>();

  TaxBook(Accounts accounts) {
    this.accounts = accounts;
  }

  void enter(Payment payment) {
    if (accounts.tax() == 0) {
      return;
    }
    int parts = payment.item().isCapital() ? accounts.depreciationYears() : 1;
    payment
        .shares(accounts)
        .forEach(
            (year, share) -> {
              for (int part = 0; part < parts; part++) {
                profits.merge(year + part, share * payment.cash() / parts, Double::sum);
              }
            });
  }

  /**
   * The abandonment and every year's tax, if the field stops at this time. Tax is paid at a year's
   * end. The last year ends with the field, and bears the abandonment and all that is not yet
   * written off. A loss is carried forward, and never refunded.
   */
  List<Payment> dueOnStopping(double end) {
    List<Payment> due = new ArrayList<>();
    due.add(Payment.cost(CashItem.ABANDONMENT, end, accounts.abandonmentCost()));
    int last = accounts.yearEnding(end);
    double untaxed = 0;
    for (Map.Entry<Integer, Double> year : profits.entrySet()) {
      untaxed += year.getValue();
      if (year.getKey() < last && untaxed > 0) {
        due.add(taxOn(untaxed, accounts.endOf(year.getKey())));
        untaxed = 0;
      }
    }
    due.add(taxOn(Math.max(0, untaxed - accounts.abandonmentCost()), end));
    return due;
  }

  private Payment taxOn(double profit, double seconds) {
    return Payment.cost(CashItem.TAX, seconds, accounts.tax() * profit);
  }
}
