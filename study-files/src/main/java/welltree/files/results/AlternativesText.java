package welltree.files.results;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.engine.field.Column;
import welltree.engine.study.Level;
import welltree.files.text.Formats;
import welltree.files.text.TextTable;

/** The tables that follow the tree in a terminal. Each starts with a blank line, or is empty. */
final class AlternativesText {
  /** A wider table would not fit, and results.json has them all. */
  private static final int MOST_LAYOUTS = 10;

  private static final int MOST_ROWS = 10;

  private AlternativesText() {}

  static List<String> lines(StudyResults results) {
    return Stream.of(
            orders(results),
            unseen(results),
            spreads(results),
            siblings(results),
            distances(results),
            fallbacks(results),
            reliance(results))
        .flatMap(List::stream)
        .toList();
  }

  private static List<String> unseen(StudyResults results) {
    TextTable table = new TextTable(2, "Plan", "Gain", "Wins");
    int rows = 0;
    for (StudyResults.Plan plan : results.solutions()) {
      Unseen unseen = plan.unseen();
      if (unseen != null) {
        table.row(plan.id(), unseen.gainInWords(), unseen.wins() + " of " + unseen.realizations());
        rows++;
      }
    }
    return rows == 0
        ? List.of()
        : titled(
            "On the realizations that the search never saw, by " + results.simulator() + ":",
            table);
  }

  private static List<String> spreads(StudyResults results) {
    Spread base = results.base() == null ? null : results.base().spread();
    if (base == null) {
      return List.of();
    }
    TextTable table = new TextTable(1, "Plan", "P90 (low)", "P50", "P10 (high)");
    table.row(cells("base", base, results.currency()));
    results
        .solutions()
        .forEach(
            plan -> table.row(cells(plan.id(), requireNonNull(plan.spread()), results.currency())));
    return titled(
        "NPV over " + Formats.count(base.realizations().size(), "realization") + ":", table);
  }

  private static String[] cells(String plan, Spread spread, String currency) {
    return new String[] {
      plan,
      Formats.money(spread.p90(), currency),
      Formats.money(spread.p50(), currency),
      Formats.money(spread.p10(), currency)
    };
  }

  private static List<String> distances(StudyResults results) {
    List<StudyResults.LayoutPair> pairs = results.layoutDistances();
    List<String> columns =
        pairs.stream().map(StudyResults.LayoutPair::a).distinct().limit(MOST_LAYOUTS).toList();
    TextTable table =
        new TextTable(1, Stream.concat(Stream.of(""), columns.stream()).toArray(String[]::new));
    for (String row :
        pairs.stream().map(StudyResults.LayoutPair::b).distinct().limit(MOST_LAYOUTS).toList()) {
      table.row(
          Stream.concat(
                  Stream.of(row), columns.stream().map(column -> distance(pairs, column, row)))
              .toArray(String[]::new));
    }
    return pairs.isEmpty()
        ? List.of()
        : titled("Distances between layouts, in cells per movable well:", table);
  }

  private static String distance(List<StudyResults.LayoutPair> pairs, String a, String b) {
    return pairs.stream()
        .filter(pair -> pair.a().equals(a) && pair.b().equals(b))
        .map(pair -> Formats.decimal(pair.cellsPerWell()))
        .findFirst()
        .orElse("");
  }

  private static List<String> fallbacks(StudyResults results) {
    List<StudyResults.Fallback> fallbacks =
        results.fallbacks().stream().filter(StudyResults.Fallback::movable).toList();
    if (fallbacks.stream()
        .allMatch(fallback -> fallback.plan() == null && fallback.inPlace() == null)) {
      return List.of();
    }
    TextTable table =
        new TextTable(3, "Well", "At", "Fallback", "Cost", "", "In place", "Cost", "");
    for (StudyResults.Fallback fallback : fallbacks) {
      StudyResults.InPlace inPlace = fallback.inPlace();
      table.row(
          Stream.of(
                  List.of(fallback.well(), new Column(fallback.i(), fallback.j()).toString()),
                  cells(
                      fallback.plan(),
                      fallback.cost(),
                      fallback.costShare(),
                      fallback.verified(),
                      results),
                  inPlace == null
                      ? cells(null, null, null, true, results)
                      : cells(
                          inPlace.plan(),
                          inPlace.cost(),
                          inPlace.costShare(),
                          inPlace.verified(),
                          results))
              .flatMap(List::stream)
              .toArray(String[]::new));
    }
    String radius =
        BigDecimal.valueOf(fallbacks.get(0).radius()).stripTrailingZeros().toPlainString();
    boolean anyVerified =
        fallbacks.stream()
            .anyMatch(
                it ->
                    (it.plan() != null && it.verified())
                        || (it.inPlace() != null && it.inPlace().verified()));
    return titled(
        "If a well of the best plan cannot be drilled, nor any within %s cells of it%s:"
            .formatted(radius, anyVerified ? " (✓ by " + results.verifier() + ")" : ""),
        table);
  }

  private static List<String> cells(
      @Nullable String plan,
      @Nullable Double cost,
      @Nullable Double share,
      boolean verified,
      StudyResults results) {
    String mark = verified && plan != null ? " ✓" : "";
    return List.of(
        Objects.toString(plan, "none") + mark,
        cost == null ? "" : Formats.money(cost, results.currency()),
        share == null ? "" : Formats.decimal(100 * share) + "%");
  }

  private static List<String> siblings(StudyResults results) {
    TextTable table = new TextTable(2, "Plan", "What sets it apart");
    List<StudyResults.Plan> others =
        results.solutions().stream().filter(plan -> plan.differs() != null).toList();
    others.forEach(plan -> table.row(plan.id(), requireNonNull(plan.differs())));
    return others.isEmpty()
        ? List.of()
        : Stream.concat(Stream.of(""), table.lines().stream()).toList();
  }

  /** The dearest first. */
  private static List<String> reliance(StudyResults results) {
    record Loss(String well, String work, double cost, double share) {}
    List<Loss> losses = new ArrayList<>();
    results.solutions().stream()
        .filter(plan -> plan.id().equals(results.best()))
        .forEach(
            best ->
                best.wells()
                    .forEachEntry(
                        (well, values) ->
                            values
                                .path("relies_on")
                                .forEachEntry(
                                    (work, cost) ->
                                        losses.add(
                                            new Loss(
                                                well,
                                                work,
                                                cost.asDouble(),
                                                cost.asDouble() / Math.abs(best.npv()))))));
    TextTable table = new TextTable(2, "Well", "Without", "Cost", "");
    losses.stream()
        .sorted(comparingDouble(loss -> -loss.cost()))
        .limit(MOST_ROWS)
        .forEach(
            loss ->
                table.row(
                    loss.well(),
                    loss.work(),
                    Formats.money(loss.cost(), results.currency()),
                    Formats.decimal(100 * loss.share()) + "%"));
    String title =
        "If work that %s relies on fails, and all else stays, by %s%s:"
            .formatted(
                results.best(),
                results.simulator(),
                losses.size() > MOST_ROWS ? " (the dearest " + MOST_ROWS + ")" : "");
    return losses.isEmpty() ? List.of() : titled(title, table);
  }

  private static List<String> orders(StudyResults results) {
    TextTable table = new TextTable(2, "Plan", "Order of drilling");
    List<StudyResults.Plan> plans =
        results.solutions().stream()
            .filter(plan -> plan.level().contains(Level.Variables.DRILLING.label()))
            .toList();
    for (StudyResults.Plan plan : plans) {
      table.row(
          plan.id(),
          plan.wells().properties().stream()
              .filter(well -> well.getValue().has("order"))
              .sorted(comparingInt(well -> well.getValue().get("order").asInt()))
              .map(Map.Entry::getKey)
              .collect(joining(", ")));
    }
    return plans.isEmpty()
        ? List.of()
        : Stream.concat(Stream.of(""), table.lines().stream()).toList();
  }

  private static List<String> titled(String title, TextTable table) {
    return Stream.concat(Stream.of("", title), table.lines().stream()).toList();
  }
}
