package welltree.files.results;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Well;
import welltree.engine.study.Study;
import welltree.engine.tree.Branch;
import welltree.engine.tree.Solution;
import welltree.engine.tree.Tree;
import welltree.persistence.query.HistoryRow;
import welltree.persistence.query.StudyView;

/** The results and the history as tables. */
final class CsvTables {
  /** The columns of a well with a path, and where each is in the well's JSON. */
  private static final List<Map.Entry<String, String>> OF_A_PATH =
      List.of(
          Map.entry("heel x", "/heel/0"),
          Map.entry("heel y", "/heel/1"),
          Map.entry("heel depth", "/heel/2"),
          Map.entry("toe x", "/toe/0"),
          Map.entry("toe y", "/toe/1"),
          Map.entry("toe depth", "/toe/2"),
          Map.entry("length", "/length"));

  private CsvTables() {}

  /** One row for each solution, with each well's column and controls to its right. */
  static String solutions(StudyResults results, Tree tree) {
    Study study = tree.exploration(Tree.MAIN).study();
    int steps = study.schedule().controlSteps();
    List<String> heading =
        new ArrayList<>(
            List.of(
                "id",
                "parent",
                "level",
                "request",
                "npv",
                "verified_npv",
                "gain",
                "verified_gain"));
    if (!study.ensemble().names().isEmpty()) {
      heading.addAll(List.of("p10", "p50", "p90"));
    }
    if (study.ensemble().hasUnseen()) {
      heading.addAll(Unseen.COLUMNS);
    }
    for (Well well : study.wells()) {
      heading.addAll(List.of(well.name() + " i", well.name() + " j"));
      String control = well.name() + (well.controlsRate() ? " rate " : " bhp ");
      IntStream.rangeClosed(1, steps).forEach(step -> heading.add(control + step));
    }
    List<String> drilled = study.drilling().names();
    drilled.forEach(well -> heading.addAll(List.of(well + " order", well + " opens")));
    List<String> onPaths =
        study.wells().stream().filter(well -> well.followsPath()).map(Well::name).toList();
    onPaths.forEach(well -> OF_A_PATH.forEach(column -> heading.add(well + " " + column.getKey())));
    study
        .wells()
        .forEach(well -> variablesOf(well).forEach(key -> heading.add(well.name() + " " + key)));
    heading.addAll(
        List.of(
            "ends",
            "payback",
            "irr",
            "break_even_oil_price",
            "objective",
            "min_pressure",
            "max_pressure"));
    List<StepRow> decisions = StepRow.allOf(study, study.baseCase());
    decisions.forEach(
        row ->
            IntStream.rangeClosed(1, steps).forEach(step -> heading.add(row.name() + " " + step)));
    Csv csv = new Csv();
    csv.row(heading);
    for (StudyResults.Plan plan : results.solutions()) {
      Solution solution = tree.solution(plan.id());
      List<@Nullable Object> cells =
          new ArrayList<>(
              Arrays.asList(
                  plan.id(),
                  plan.parent(),
                  plan.level(),
                  plan.request(),
                  plan.npv(),
                  plan.verifiedNpv(),
                  plan.gain(),
                  plan.verifiedGain()));
      Spread spread = plan.spread();
      if (spread != null) {
        cells.addAll(List.of(spread.p10(), spread.p50(), spread.p90()));
      }
      if (study.ensemble().hasUnseen()) {
        cells.addAll(
            plan.unseen() == null
                ? Collections.nCopies(Unseen.COLUMNS.size(), null)
                : plan.unseen().cells());
      }
      for (Well well : study.wells()) {
        JsonNode json = plan.wells().path(well.name());
        cells.add(number(json.path("i")));
        cells.add(number(json.path("j")));
        // From its conversion on, a well's targets stand in other columns.
        int converted = solution.design().well(well.name()).map(WellPlan::converted).orElse(steps);
        IntStream.range(0, steps)
            .forEach(
                step ->
                    cells.add(step < converted ? number(json.path("controls").path(step)) : null));
      }
      for (String well : drilled) {
        cells.add(number(plan.wells().path(well).path("order")));
        cells.add(plan.wells().path(well).path("opens").textValue());
      }
      for (String well : onPaths) {
        OF_A_PATH.forEach(
            column -> cells.add(number(plan.wells().path(well).at(column.getValue()))));
      }
      for (Well well : study.wells()) {
        variablesOf(well)
            .forEach(key -> cells.add(number(plan.wells().path(well.name()).path(key))));
      }
      PlanReturns returns = requireNonNull(plan.returns());
      PlanAims.Pressure pressure = plan.aims().pressure();
      cells.addAll(
          Arrays.<@Nullable Object>asList(
              returns.ends(),
              returns.payback(),
              returns.irr(),
              returns.breakEvenOilPrice(),
              plan.objective(),
              pressure == null ? null : pressure.min(),
              pressure == null ? null : pressure.max()));
      Map<String, List<@Nullable Double>> own =
          StepRow.allOf(tree.studyOf(solution), solution.design()).stream()
              .collect(toMap(StepRow::name, StepRow::values));
      decisions.forEach(
          row -> cells.addAll(own.getOrDefault(row.name(), Collections.nCopies(steps, null))));
      csv.row(cells);
    }
    return csv.toString();
  }

  /** One row for each year of the base case and of each solution. */
  static String cashFlow(StudyResults results) {
    Csv csv = new Csv();
    CashFlowTable.rows(results, id -> true).forEach(csv::row);
    return csv.toString();
  }

  /** One row for each proposal, by branch and in the order proposed. */
  static String history(StudyView view) {
    Csv csv = new Csv();
    csv.row(
        List.of(
            "branch",
            "iteration",
            "kind",
            "npv",
            "penalty",
            "simulation",
            "failure",
            "start",
            "realization",
            "realization_npv"));
    List<String> realizations = view.state().study().ensemble().ofTheSearch().names();
    for (Branch branch : view.state().tree().branches()) {
      for (HistoryRow row : view.history(branch.id()).rows()) {
        String kind = row.iterate() ? "iterate" : "perturbation";
        Double penalty = row.failure() == null ? row.penalty() : null;
        HistoryRow.Sample sample = row.sample();
        csv.row(
            Arrays.asList(
                branch.id(),
                row.iteration(),
                kind,
                row.npv(),
                penalty,
                String.join(" ", row.simulations()),
                row.failure(),
                row.start(),
                sample == null ? null : realizations.get(sample.realization()),
                sample == null ? null : sample.npv()));
      }
    }
    return csv.toString();
  }

  private static Stream<String> variablesOf(Well well) {
    return well.variables().keySet().stream().sorted();
  }

  private static @Nullable Double number(JsonNode json) {
    return json.isNumber() ? json.doubleValue() : null;
  }
}
