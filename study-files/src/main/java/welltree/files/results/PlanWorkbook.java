package welltree.files.results;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import welltree.engine.design.Design;
import welltree.engine.drilling.Drilling;
import welltree.engine.drilling.DrillingJob;
import welltree.engine.economics.CashBook;
import welltree.engine.economics.Economics;
import welltree.engine.field.Well;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Production;
import welltree.engine.study.Study;
import welltree.engine.tree.Solution;
import welltree.engine.units.Units;
import welltree.files.folder.FileExport;
import welltree.files.folder.StudyFolder;
import welltree.files.study.DesignFile;
import welltree.files.text.AimTerms;
import welltree.files.text.DeckUnits;
import welltree.files.text.Terms;
import welltree.persistence.query.StudyView;
import welltree.persistence.study.BaseCase;
import welltree.persistence.study.StudyState;
import welltree.persistence.study.Verification;

/** A study's plans as a workbook, in the deck's units and on the simulator of the search. */
public final class PlanWorkbook {
  /** {@code books} reads the plan's forecasts. */
  private record ListedPlan(
      StudyResults.Plan figures, Study study, Design design, Supplier<List<CashBook>> books) {
    String id() {
      return figures.id();
    }
  }

  /** A fluid that is produced or injected, with its unit and that unit's size in m³. */
  private record Flow(
      String name, String unit, double size, ToDoubleFunction<Production.Totals> total) {}

  private final StudyResults results;
  private final List<ListedPlan> plans = new ArrayList<>();
  private final DeckUnits units;
  private final List<Flow> flows;

  private PlanWorkbook(StudyView view, @Nullable String id) {
    StudyState state = view.state();
    BaseCase base = state.baseCase();
    if (base == null) {
      throw new BadInputException(
          "The study has no results yet. Export it when its base case has been simulated.");
    }
    results = ResultsReader.of(view, false);
    Study own = state.study();
    plans.add(
        new ListedPlan(
            baseFigures(own),
            own,
            own.baseCase(),
            () -> own.cashBooks(own.baseCase(), base.productions())));
    for (StudyResults.Plan plan : results.solutions()) {
      Solution solution = state.tree().solution(plan.id());
      Study study = state.tree().studyOf(solution);
      plans.add(
          new ListedPlan(
              plan,
              study,
              solution.design(),
              () -> study.cashBooks(solution.design(), view.productions(solution))));
    }
    String known = plans.stream().map(ListedPlan::id).collect(joining(", "));
    plans.removeIf(plan -> id != null && !plan.id().equalsIgnoreCase(id));
    if (plans.isEmpty()) {
      throw new BadInputException("The study has no plan " + id + ". It has " + known + ".");
    }
    units = new DeckUnits(own.units());
    double liquid = own.units().liquidVolume();
    double gas = own.units().gasVolume();
    flows =
        List.of(
            new Flow("oil", units.liquidVolume(), liquid, Production.Totals::oil),
            new Flow("water", units.liquidVolume(), liquid, Production.Totals::water),
            new Flow("gas", units.gasVolume(), gas, Production.Totals::gas),
            new Flow("injected", units.liquidVolume(), liquid, Production.Totals::injected),
            new Flow("gas_injected", units.gasVolume(), gas, Production.Totals::gasInjectedOrZero));
  }

  /** Writes the plan of this id, or the base case and every solution if it is null. */
  public static void write(StudyFolder folder, @Nullable String id, Path target)
      throws IOException {
    PlanWorkbook book = new PlanWorkbook(folder.read(), id);
    Set<String> ids = book.plans.stream().map(ListedPlan::id).collect(toSet());
    Map<String, List<List<?>>> sheets = new LinkedHashMap<>();
    sheets.put("Plans", book.table(plan -> List.of(book.summary(plan))));
    sheets.put("Wells", book.table(book::wells));
    List<List<?>> interventions = book.table(PlanWorkbook::interventions);
    if (interventions.size() > 1) {
      sheets.put("Interventions", interventions);
    }
    sheets.put("Programme", book.table(PlanWorkbook::programme));
    sheets.put("Profiles", book.table(book::profile));
    sheets.put("Cash flow", CashFlowTable.rows(book.results, ids::contains));
    FileExport.write(folder, target, Xlsx.of(sheets));
  }

  private StudyResults.Plan baseFigures(Study study) {
    StudyResults.Value base = requireNonNull(results.base());
    return new StudyResults.Plan(
        Verification.BASE_CASE,
        null,
        "",
        "",
        null,
        false,
        true,
        base.npv(),
        base.verifiedNpv(),
        null,
        null,
        base.spread(),
        null,
        "",
        null,
        DesignFile.wells(study.baseCase(), study),
        DesignFile.groups(study.baseCase(), study),
        base.volumes(),
        base.returns(),
        base.aims());
  }

  /** Each plan's rows behind its id, under every heading that one of them has. */
  private List<List<?>> table(Function<ListedPlan, List<Map<String, @Nullable Object>>> rowsOf) {
    List<Map<String, @Nullable Object>> rows = new ArrayList<>();
    Set<String> headings = new LinkedHashSet<>(List.of("id"));
    for (ListedPlan plan : plans) {
      for (Map<String, @Nullable Object> row : rowsOf.apply(plan)) {
        row.put("id", plan.id());
        headings.addAll(row.keySet());
        rows.add(row);
      }
    }
    List<List<?>> table = new ArrayList<>();
    table.add(List.copyOf(headings));
    rows.forEach(row -> table.add(headings.stream().map(row::get).toList()));
    return table;
  }

  private Map<String, @Nullable Object> summary(ListedPlan plan) {
    StudyResults.Plan figures = plan.figures();
    PlanReturns returns = requireNonNull(figures.returns());
    Map<String, @Nullable Object> row = new LinkedHashMap<>();
    row.put("study", results.name());
    row.put("best", plan.id().equals(results.best()));
    row.put("parent", figures.parent());
    row.put("level", figures.level());
    row.put("request", figures.request());
    row.put("currency", results.currency());
    row.put("npv", figures.npv());
    row.put("verified_npv", figures.verifiedNpv());
    row.put("gain", figures.gain());
    row.put("verified_gain", figures.verifiedGain());
    StudyResults.Value without = results.noNewWells();
    if (without != null && figures.competes()) {
      row.put("npv_over_no_new_wells", figures.npv() - without.npv());
    }
    Spread spread = figures.spread();
    if (spread != null) {
      row.put("p10", spread.p10());
      row.put("p50", spread.p50());
      row.put("p90", spread.p90());
    }
    Unseen unseen = figures.unseen();
    if (unseen != null) {
      IntStream.range(0, Unseen.COLUMNS.size())
          .forEach(index -> row.put(Unseen.COLUMNS.get(index), unseen.cells().get(index)));
    }
    row.put("ends", date(returns.ends()));
    row.put("verified_ends", date(returns.verifiedEnds()));
    row.put("payback", date(returns.payback()));
    row.put("irr", returns.irr());
    row.put(
        "break_even_oil_price, " + results.currency() + "/" + units.liquidVolume(),
        returns.breakEvenOilPrice());
    putVolumes(requireNonNull(figures.volumes()).toJson(), row);
    putAims(plan, row);
    row.put("economics", new Terms(plan.study()).economics());
    row.put("change", figures.change());
    return row;
  }

  private void putAims(ListedPlan plan, Map<String, @Nullable Object> row) {
    PlanAims aims = plan.figures().aims();
    row.put("objective", aims.objective());
    row.put("verified_objective", aims.verifiedObjective());
    PlanAims.Pressure pressure = aims.pressure();
    if (pressure != null) {
      row.put("min_pressure, " + units.pressure(), pressure.min());
      row.put("max_pressure, " + units.pressure(), pressure.max());
    }
    for (PlanAims.Check limit : aims.limits()) {
      String words = limit.inWords(AimTerms.of(plan.study()));
      row.put(words + ": worst", limit.worst());
      row.put(words + ": verified_worst", limit.verifiedWorst());
    }
  }

  /** With the keys of a design file, so that each kind of decision has its columns. */
  private List<Map<String, @Nullable Object>> wells(ListedPlan plan) {
    JsonNode volumes = requireNonNull(plan.figures().volumes()).toJson().path("wells");
    List<Map<String, @Nullable Object>> rows = new ArrayList<>();
    for (Well well : plan.study().wells()) {
      Map<String, @Nullable Object> row = new LinkedHashMap<>();
      row.put("well", well.name());
      row.put("role", well.role().name().toLowerCase(Locale.ROOT));
      putVolumes(volumes.path(well.name()), row);
      row.put("control", well.hasControl() ? control(well) : null);
      row.put(
          "control as an injector",
          well.conversion() == null ? null : control(well.conversion().injector()));
      row.remove("control as an injector", null);
      plan.figures()
          .wells()
          .path(well.name())
          .forEachEntry((key, value) -> flatten(key, value, row));
      rows.add(row);
    }
    return rows;
  }

  private String control(Well well) {
    return well.controlsRate()
        ? well.mode().label() + " rate, " + units.volume(well.mode()) + "/day"
        : "bhp, " + units.pressure();
  }

  private static List<Map<String, @Nullable Object>> interventions(ListedPlan plan) {
    List<Map<String, @Nullable Object>> rows = new ArrayList<>();
    for (StepRow decision : StepRow.allOf(plan.study(), plan.design())) {
      Map<String, @Nullable Object> row = new LinkedHashMap<>();
      row.put("well or group", decision.subject());
      row.put("decision", decision.what());
      for (int step = 0; step < decision.values().size(); step++) {
        row.put("step " + (step + 1), decision.values().get(step));
      }
      rows.add(row);
    }
    return rows;
  }

  private static List<Map<String, @Nullable Object>> programme(ListedPlan plan) {
    Drilling drilling = plan.study().drilling();
    Economics economics = plan.study().economicsOf(plan.design());
    List<Map<String, @Nullable Object>> rows = new ArrayList<>();
    for (DrillingJob job : drilling.schedule(plan.design().drillingOrder())) {
      Map<String, @Nullable Object> row = new LinkedHashMap<>();
      row.put("order", rows.size() + 1);
      row.put("well", job.well());
      row.put("rig", job.rig());
      row.put("starts", drilling.dateAt(job.start()));
      row.put("opens", drilling.dateAt(job.end()));
      row.put("cost", economics.wellCost(job.well()));
      rows.add(row);
    }
    return rows;
  }

  /** The mean over the realizations, for each report step until the last of their fields stops. */
  private List<Map<String, @Nullable Object>> profile(ListedPlan plan) {
    List<CashBook> books = plan.books().get();
    List<Production> produced = CashBook.produced(books);
    List<Map<String, @Nullable Object>> rows = new ArrayList<>();
    double end = books.stream().mapToDouble(CashBook::end).max().orElseThrow();
    List<Production.Totals> before = List.of(Production.Totals.START);
    while (before.get(0).seconds() < end && rows.size() < produced.get(0).steps().size()) {
      List<Production.Totals> after =
          produced.stream().map(one -> one.steps().get(rows.size())).toList();
      double seconds = after.get(0).seconds();
      double days = (seconds - before.get(0).seconds()) / Units.DAY;
      Map<String, @Nullable Object> row = new LinkedHashMap<>();
      row.put("date", plan.study().economics().accounts().dateAt(seconds).orElse(null));
      row.put("day", seconds / Units.DAY);
      for (Flow flow : flows) {
        row.put(
            flow.name() + " rate, " + flow.unit() + "/day",
            (mean(flow, after) - mean(flow, before)) / days);
        row.put(flow.name() + ", " + flow.unit(), mean(flow, after));
      }
      if (after.stream().allMatch(one -> one.pressure() != null)) {
        row.put(
            "pressure, " + units.pressure(),
            after.stream()
                    .mapToDouble(one -> requireNonNull(one.pressure()))
                    .average()
                    .orElseThrow()
                / units.system().pressure());
      }
      rows.add(row);
      before = after;
    }
    return rows;
  }

  private static double mean(Flow flow, List<Production.Totals> realizations) {
    return realizations.stream().mapToDouble(flow.total()).average().orElseThrow() / flow.size();
  }

  private void putVolumes(JsonNode volumes, Map<String, @Nullable Object> row) {
    flows.forEach(
        flow -> row.put(flow.name() + ", " + flow.unit(), volumes.path(flow.name()).numberValue()));
  }

  /** A list has a column for each of its items, counted from 1. */
  private static void flatten(String key, JsonNode value, Map<String, @Nullable Object> row) {
    if (value.isArray()) {
      IntStream.range(0, value.size())
          .forEach(index -> flatten(key + " " + (index + 1), value.get(index), row));
    } else if (value.isObject()) {
      value.forEachEntry((part, item) -> flatten(key + " " + part, item, row));
    } else if (value.isNumber()) {
      row.put(key, value.numberValue());
    } else if (!value.isNull()) {
      row.put(key, value.asText());
    }
  }

  private static @Nullable LocalDate date(@Nullable String text) {
    return text == null ? null : LocalDate.parse(text);
  }
}
