package welltree.app.validate;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import welltree.bridge.deck.Keyword;
import welltree.bridge.deck.Location;
import welltree.bridge.model.Replacements;
import welltree.engine.decision.Decisions;
import welltree.engine.drilling.Drilling;
import welltree.engine.drilling.DrillingJob;
import welltree.engine.field.Footprint;
import welltree.engine.field.Well;
import welltree.engine.risk.Ensemble;
import welltree.engine.simulation.Schedule;
import welltree.engine.study.Study;
import welltree.files.study.DesignFile;
import welltree.files.study.LevelSize;
import welltree.files.study.LoadedStudy;
import welltree.files.study.StudySize;
import welltree.files.text.AimTerms;
import welltree.files.text.DeckUnits;
import welltree.files.text.Formats;
import welltree.files.text.Terms;
import welltree.files.text.TextTable;

/** A study as welltree understood it, in the deck's units, so that a slip shows. */
public final class StudySummary {
  private final LoadedStudy loaded;
  private final Study study;
  private final Footprint grid;

  private final List<LevelSize> levels;
  private final StudySize most;

  public StudySummary(LoadedStudy loaded) {
    this.loaded = loaded;
    this.study = loaded.study();
    this.grid = loaded.footprint();

    this.levels = LevelSize.of(study);
    this.most = StudySize.of(study);
  }

  public List<String> lines() {
    TextTable facts = new TextTable(2, "Study", study.name() + ", seed " + study.seed());
    facts.row("Deck", loaded.deck().file() + " (" + study.units() + ")");
    facts.row(
        "Grid",
        "%s x %s x %s, %s"
            .formatted(
                grid.nx(), grid.ny(), grid.nz(), Formats.count(grid.activeCells(), "active cell")));
    facts.row(
        "Simulator",
        study.simulators().search().kind().label()
            + (study.simulators().screened()
                ? ", screened by " + study.simulators().screen().label()
                : "")
            + verifier().map(name -> ", verified by " + name).orElse(", not verified"));
    facts.row("Schedule", schedule());
    facts.row("Operations", operations());
    facts.row("Economics", new Terms(study).economics());
    study.groups().forEach(group -> facts.row("Group", new Terms(study).target(group)));
    if (!study.aims().goal().isNpv()) {
      facts.row("Maximizes", AimTerms.of(study).goal(study.aims().goal()));
    }
    if (!study.ensemble().names().isEmpty()) {
      facts.row(
          "Objective",
          new Terms(study).objective() + ": " + String.join(", ", study.ensemble().names()));
    }
    Ensemble ensemble = study.ensemble();
    if (ensemble.hasUnseen()) {
      facts.row(
          "Search",
          "on %s; plans are also valued on the other %s"
              .formatted(
                  ensemble.awaitsChoice()
                      ? ensemble.size() + " that span the ensemble"
                      : String.join(", ", ensemble.ofTheSearch().names()),
                  ensemble.total() - ensemble.size()));
    }
    if (study.cycles().max() > 1) {
      facts.row(
          "Cycles",
          "at most %s, while each gains %s"
              .formatted(study.cycles().max(), DeckUnits.percent(study.cycles().minGain())));
    }
    if (study.parallelism() != null) {
      facts.row("Parallelism", Formats.count(study.parallelism(), "simulation") + " in flight");
    }
    for (Well well : study.wells()) {
      Decisions.ALL.stream()
          .flatMap(decision -> decision.freedom(well).stream())
          .forEach(freedom -> facts.row("Optimized", well.name() + ": " + freedom));
    }
    facts.row("Constraints", new Terms(study).constraints());
    String total =
        "The study is valid. It takes at most "
            + Formats.count(most.simulations(), "simulation")
            + verifier()
                .map(name -> ", and " + Formats.whole(most.verifications()) + " more in " + name)
                .orElse("")
            + ".";
    return Stream.of(
            facts.lines(),
            WellTable.of(loaded).lines(),
            PathTable.lines(study),
            programme(),
            levels().lines(),
            List.of(total))
        .filter(block -> !block.isEmpty())
        .flatMap(block -> Stream.concat(Stream.of(""), block.stream()))
        .skip(1)
        .toList();
  }

  /** {@code pace} is empty unless the base case was timed. */
  public String json(Optional<Pace> pace) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("name", study.name()).put("units", study.units().name());
    ObjectNode gridJson = json.putObject("grid");
    gridJson.putArray("dims").add(grid.nx()).add(grid.ny()).add(grid.nz());
    gridJson.put("active_cells", grid.activeCells());
    json.putObject("simulator")
        .put("kind", study.simulators().search().kind().label())
        .put("verify", verifier().orElse("none"));
    json.put("operations", study.schedule().operations().name().toLowerCase(Locale.ROOT));
    ArrayNode replaces = json.putArray("replaces");
    for (Keyword keyword : replaced()) {
      replaces
          .addObject()
          .put("keyword", keyword.name())
          .put("file", keyword.location().file().toString())
          .put("line", keyword.location().line());
    }
    json.set("wells", DesignFile.wells(study.baseCase(), study));
    study.ensemble().names().forEach(json.putArray("realizations")::add);
    json.put("search_realizations", study.ensemble().size());
    ArrayNode levelsJson = json.putArray("levels");
    for (LevelSize size : levels) {
      levelsJson
          .addObject()
          .put("optimize", size.level().label())
          .put("optimizer", size.level().optimizer().label())
          .put("variables", size.variables())
          .put("max_branches", size.mostBranches())
          .put("max_simulations", size.mostSimulations());
    }
    json.put("max_simulations", most.simulations()).put("max_verifications", most.verifications());
    pace.ifPresent(
        known ->
            json.put(
                known.isCutShort() ? "least_seconds" : "seconds",
                known.timeFor(study).toMillis() / 1e3));
    loaded.warnings().forEach(json.putArray("warnings")::add);
    return json.toPrettyString();
  }

  private Optional<String> verifier() {
    return Optional.ofNullable(study.simulators().verifier()).map(spec -> spec.kind().label());
  }

  private String schedule() {
    Schedule schedule = study.schedule();
    return "%s from %s, in %s and %s"
        .formatted(
            DeckUnits.days(schedule.horizon()),
            start(),
            Formats.count(schedule.controlSteps(), "control step"),
            Formats.count(schedule.reportTimes().size(), "report step"));
  }

  private String start() {
    Schedule schedule = study.schedule();
    if (schedule.historyLength() != null) {
      return loaded
          .reservoir()
          .schedule()
          .dateAt(schedule.historyLength())
          .toLocalDate()
          .toString();
    } else if (schedule.start() == Schedule.Start.END_OF_HISTORY) {
      return "the end of history";
    }
    return loaded.reservoir().schedule().restart().isPresent()
        ? "the restart"
        : "the initial state";
  }

  private List<Keyword> replaced() {
    return new Replacements(loaded.reservoir(), study.schedule()).keywords();
  }

  private String operations() {
    if (study.schedule().keepsDeck()) {
      return "the deck's, but for what the study sets below";
    }
    StringJoiner words = new StringJoiner(", ", "the study's, in place of the deck's ", "");
    for (Keyword keyword : replaced()) {
      Location place = keyword.location();
      words.add("%s (%s:%s)".formatted(keyword.name(), place.file().getFileName(), place.line()));
    }
    return words.setEmptyValue("the study's").toString();
  }

  private List<String> programme() {
    Drilling drilling = study.drilling();
    List<String> order = study.baseCase().drillingOrder();
    TextTable table = new TextTable(5, "Drilled", "By", "From", "Opens", "");
    for (DrillingJob job : drilling.schedule(order)) {
      table.row(
          job.well(),
          job.rig(),
          drilling.dateAt(job.start()).toString(),
          drilling.dateAt(job.end()).toString(),
          drilling.well(job.well()).orElseThrow().optional() ? "optional" : "");
    }
    drilling.names().stream()
        .filter(well -> !order.contains(well))
        .forEach(well -> table.row(well, "-", "-", "-", "optional, with no room in the base case"));
    return drilling.wells().isEmpty() ? List.of() : table.lines();
  }

  private TextTable levels() {
    TextTable table =
        new TextTable(
            3,
            "Level",
            "Optimizes",
            "With",
            "Variables",
            "Branches, at most",
            "Simulations, at most");
    for (int index = 0; index < levels.size(); index++) {
      LevelSize size = levels.get(index);
      table.row(
          Integer.toString(index + 1),
          size.level().label(),
          size.level().optimizer().label(),
          Formats.whole(size.variables()),
          Formats.whole(size.mostBranches()),
          Formats.whole(size.mostSimulations()));
    }
    return table;
  }
}
