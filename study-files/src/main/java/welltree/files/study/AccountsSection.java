package welltree.files.study;

import static java.util.Comparator.comparing;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import welltree.engine.economics.Accounts;
import welltree.engine.economics.CashItem;
import welltree.engine.units.Currencies;
import welltree.engine.units.Dimension;
import welltree.engine.units.Units;
import welltree.files.document.DocumentNode;

/** Reads the keys of {@code economics} that are no prices, and the study's currency. */
final class AccountsSection {
  private static final int MOST_DEPRECIATION_YEARS = 100;

  private AccountsSection() {}

  /** {@code horizon} is in seconds from {@code begins}. */
  static Accounts read(
      DocumentNode root,
      LocalDateTime begins,
      double horizon,
      boolean hasFixedCost,
      Consumer<String> warn) {
    DocumentNode economics = root.get("economics");
    double tax = share(economics.get(CashItem.TAX.key()));
    DocumentNode depreciation = economics.get("depreciation");
    if (depreciation.isGiven() && tax == 0) {
      warn.accept(depreciation.remark("This has no effect, because there is no tax."));
    }
    return new Accounts(
        currency(root),
        begins.toEpochSecond(ZoneOffset.UTC),
        economics.get(CashItem.INVESTMENT.key()).items().stream()
            .map(entry -> investment(entry, begins, horizon, warn))
            .toList(),
        economics
            .get(CashItem.ABANDONMENT.key())
            .optional(cost -> EconomicsSection.amount(cost, Dimension.MONEY))
            .orElse(0.0),
        economics.get("economic-limit").flag(hasFixedCost),
        share(economics.get(CashItem.ROYALTY.key())),
        tax,
        depreciation.optional(AccountsSection::years).orElse(1));
  }

  /** That of the first sum. Another is refused, and one from the command line is blamed first. */
  private static String currency(DocumentNode root) {
    List<DocumentNode> sums =
        sums(root, false)
            .filter(sum -> Currencies.in(sum.text()).isPresent())
            .sorted(comparing(DocumentNode::isOverride))
            .toList();
    List<String> codes = sums.stream().map(sum -> Currencies.in(sum.text()).orElseThrow()).toList();
    for (int index = 1; index < sums.size(); index++) {
      if (!codes.get(index).equals(codes.get(0))) {
        throw sums.get(index)
            .error(
                "This is in %s, and a study has one currency. Convert it, or else the sums in %s, such as %s"
                    .formatted(
                        codes.get(index), codes.get(0), sums.get(0).remark(sums.get(0).text())));
      }
    }
    return codes.isEmpty() ? Accounts.NONE.currency() : codes.get(0);
  }

  /** The values under any key that names a price or a cost. */
  private static Stream<DocumentNode> sums(DocumentNode node, boolean isMoney) {
    if (node.isList()) {
      return node.items().stream().flatMap(item -> sums(item, isMoney));
    }
    if (node.hasKeys()) {
      return node.keys().stream()
          .map(DocumentNode::text)
          .flatMap(key -> sums(node.get(key), key.matches("(?i).*(price|cost)")));
    }
    return isMoney && node.isGiven() ? Stream.of(node) : Stream.empty();
  }

  private static Accounts.Investment investment(
      DocumentNode entry, LocalDateTime begins, double horizon, Consumer<String> warn) {
    DocumentNode at = entry.get("at").required("2030-01-01");
    double seconds = Values.dateOrTime(at, begins);
    // The plan may start in the course of that day.
    at.require(
        seconds > -Units.DAY,
        "on or after the plan's start, which the deck dates %s (what is spent already is no part of the NPV)"
            .formatted(begins.toLocalDate()));
    if (seconds >= horizon) {
      warn.accept(
          at.remark(
              "This investment is never paid, because the forecast ends on %s."
                  .formatted(begins.plusSeconds(Math.round(horizon)).toLocalDate())));
    }
    return new Accounts.Investment(
        Math.max(0, seconds),
        EconomicsSection.amount(entry.get("cost").required("40 M USD"), Dimension.MONEY));
  }

  private static double share(DocumentNode node) {
    return node.optional(Values::shareBelowAll).orElse(0.0);
  }

  private static int years(DocumentNode node) {
    double years =
        node.text().strip().matches("[\\d.]+")
            ? node.number()
            : node.quantity(Dimension.TIME) / Units.YEAR;
    node.require(
        years == Math.rint(years) && years >= 1 && years <= MOST_DEPRECIATION_YEARS,
        "a whole number of years from 1 to " + MOST_DEPRECIATION_YEARS);
    return (int) years;
  }
}
