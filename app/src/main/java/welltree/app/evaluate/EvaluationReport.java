package welltree.app.evaluate;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.study.Study;
import welltree.files.results.Spread;
import welltree.files.results.Volumes;
import welltree.files.text.AimTerms;
import welltree.files.text.DeckUnits;
import welltree.files.text.Formats;
import welltree.files.text.Terms;
import welltree.files.text.TextTable;

/** The results of {@code evaluate}, as a table and as JSON. Volumes are in the deck's units. */
public record EvaluationReport(Study study, boolean withGas, List<Row> rows) {
  /** One design's results; {@code verified} is null unless a second simulator was asked for. */
  public record Row(
      String design, List<String> violations, Evaluation own, @Nullable Evaluation verified) {
    /** How far the study's simulator lies above the verifier, as a fraction of the latter's NPV. */
    OptionalDouble difference() {
      return own instanceof Evaluation.Done a
              && verified instanceof Evaluation.Done b
              && b.npv() != 0
          ? OptionalDouble.of((a.npv() - b.npv()) / Math.abs(b.npv()))
          : OptionalDouble.empty();
    }
  }

  /** One sentence for each simulation that gave no result. */
  public List<String> failures() {
    List<String> failures = new ArrayList<>();
    for (Row row : rows) {
      for (Evaluation evaluation : Arrays.asList(row.own(), row.verified())) {
        if (evaluation instanceof Evaluation.Failed failed) {
          failures.add(row.design() + " could not be simulated: " + failed.reason());
        }
      }
    }
    return failures;
  }

  public String json() {
    ArrayNode all = JsonNodeFactory.instance.arrayNode();
    for (Row row : rows) {
      ObjectNode json =
          all.addObject().put("design", row.design()).put("currency", study.economics().currency());
      write(row.own(), study.simulators().search(), json);
      row.violations().forEach(json.putArray("violations")::add);
      if (row.verified() != null) {
        write(row.verified(), verifier(), json.putObject("verified"));
        row.difference().ifPresent(difference -> json.put("difference", difference));
      }
    }
    return all.toPrettyString();
  }

  public List<String> table() {
    DeckUnits units = new DeckUnits(study.units());
    String unit = units.liquidVolume();
    List<String> headings =
        new ArrayList<>(
            List.of(
                "Design",
                "Simulator",
                "NPV",
                "Oil, " + unit,
                "Water, " + unit,
                "Injected, " + unit));
    if (withGas) {
      headings.add("Gas, " + units.gasVolume());
    }
    if (injectsGas()) {
      headings.add("Gas injected, " + units.gasVolume());
    }
    if (hasLimit()) {
      headings.add("Ends");
    }
    if (hasOtherObjective()) {
      headings.add("Objective");
    }
    headings.add("Time");
    TextTable table = new TextTable(2, headings.toArray(String[]::new));
    for (Row row : rows) {
      table.row(cells(row.design(), study.simulators().search(), row.own()));
      realizations(row.own())
          .forEach(
              (name, one) -> table.row(cells("  on " + name, study.simulators().search(), one)));
      if (row.verified() != null) {
        table.row(cells("", verifier(), row.verified()));
      }
      if (row.own() instanceof Evaluation.Done own
          && row.verified() instanceof Evaluation.Done other) {
        table.row(differences(own, other));
      }
    }
    List<String> lines = new ArrayList<>(table.lines());
    if (!study.ensemble().names().isEmpty()) {
      lines.addAll(
          List.of(
              "",
              "A design's NPV is " + new Terms(study).objective() + ". Its volumes are means."));
    }
    if (!study.aims().limits().isEmpty()) {
      lines.add("");
      for (Row row : rows) {
        lines.addAll(limits(row.design(), row.own(), study.simulators().search()));
        if (row.verified() != null) {
          lines.addAll(limits(row.design(), row.verified(), verifier()));
        }
      }
    }
    return lines;
  }

  private List<String> limits(String design, Evaluation evaluation, SimulatorSpec simulator) {
    AimTerms terms = AimTerms.of(study);
    return evaluation instanceof Evaluation.Done done
        ? done.aims().limits().stream()
            .map(
                limit ->
                    "%s, by %s, %s the limit of %s, with %s."
                        .formatted(
                            design,
                            simulator.kind().label(),
                            limit.kept() ? "keeps" : "breaks",
                            limit.inWords(terms),
                            terms.amount(limit.measure(), limit.worst())))
            .toList()
        : List.of();
  }

  /** By name; none for a failure, or where the study has none. */
  private Map<String, Evaluation.Done> realizations(Evaluation evaluation) {
    Map<String, Evaluation.Done> each = new LinkedHashMap<>();
    if (evaluation instanceof Evaluation.Done done) {
      study.ensemble().names().forEach(name -> each.put(name, done.on(each.size())));
    }
    return each;
  }

  private SimulatorSpec verifier() {
    return requireNonNull(study.simulators().verifier());
  }

  private void write(Evaluation evaluation, SimulatorSpec simulator, ObjectNode json) {
    json.put("simulator", simulator.kind().label());
    if (evaluation instanceof Evaluation.Done done) {
      figures(done, json);
      Spread spread = Spread.of(done.outturn().valuation(), study.ensemble());
      if (spread != null) {
        json.put("p10", spread.p10()).put("p50", spread.p50()).put("p90", spread.p90());
        ArrayNode each = json.putArray("realizations");
        realizations(done).forEach((name, one) -> figures(one, each.addObject().put("name", name)));
      }
    } else if (evaluation instanceof Evaluation.Failed failed) {
      json.put("error", failed.reason());
    }
  }

  private void figures(Evaluation.Done done, ObjectNode json) {
    json.put("npv", done.npv());
    json.setAll(Volumes.meanOf(done.outturn().totals(), study.units()).toJson());
    json.setAll(done.returns().toJson().<ObjectNode>without("verified_ends"));
    ObjectNode aims = done.aims().toJson().without("verified_objective");
    aims.withArrayProperty("limits")
        .forEach(
            limit -> ((ObjectNode) limit).remove(List.of("verified_worst", "verified_margin")));
    json.setAll(aims);
    json.put("seconds", done.time().toNanos() / 1e9);
  }

  private String[] cells(String design, SimulatorSpec simulator, Evaluation evaluation) {
    List<String> cells = new ArrayList<>(List.of(design, simulator.kind().label()));
    if (evaluation instanceof Evaluation.Done done) {
      cells.add(Formats.money(done.npv(), study.economics().currency()));
      volumes(done).forEach(volume -> cells.add(Formats.whole(Math.round(volume))));
      if (hasLimit()) {
        cells.add(requireNonNull(done.returns().ends()));
      }
      if (hasOtherObjective()) {
        cells.add(
            AimTerms.of(study).amount(study.aims().goal().countedAs(), done.aims().objective()));
      }
      cells.add(Formats.duration(done.time()));
    } else {
      cells.add("failed");
    }
    return cells.toArray(String[]::new);
  }

  private String[] differences(Evaluation.Done own, Evaluation.Done verified) {
    List<String> cells =
        new ArrayList<>(List.of("", "difference", Formats.gain(own.npv(), verified.npv())));
    Iterator<Double> reference = volumes(verified).iterator();
    volumes(own).forEach(volume -> cells.add(Formats.gain(volume, reference.next())));
    return cells.toArray(String[]::new);
  }

  /** In the order of the table's columns. */
  private List<Double> volumes(Evaluation.Done done) {
    double liquid = study.units().liquidVolume();
    List<Double> volumes = new ArrayList<>();
    volumes.add(done.mean(Production.Totals::oil) / liquid);
    volumes.add(done.mean(Production.Totals::water) / liquid);
    volumes.add(done.mean(Production.Totals::injected) / liquid);
    if (withGas) {
      volumes.add(done.mean(Production.Totals::gas) / study.units().gasVolume());
    }
    if (injectsGas()) {
      volumes.add(gasInjected(done) / study.units().gasVolume());
    }
    return volumes;
  }

  private boolean hasOtherObjective() {
    return !study.aims().goal().isNpv();
  }

  private boolean hasLimit() {
    return study.economics().accounts().economicLimit();
  }

  private boolean injectsGas() {
    return rows.stream()
        .anyMatch(row -> row.own() instanceof Evaluation.Done done && gasInjected(done) > 0);
  }

  private static double gasInjected(Evaluation.Done done) {
    return done.mean(Production.Totals::gasInjectedOrZero);
  }
}
