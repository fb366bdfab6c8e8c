package welltree.files.init;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.Deck;
import welltree.bridge.model.Reservoir;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Column;
import welltree.engine.field.Footprint;
import welltree.engine.field.Well;
import welltree.engine.simulation.Schedule;
import welltree.engine.study.Study;
import welltree.engine.units.Units;
import welltree.files.study.LevelSize;
import welltree.files.text.DeckUnits;

/** The text of a first study for a deck. */
public final class StudyTemplate {
  private static final String TEMPLATE =
      """
      %s
      # Wells and limits are the deck's; the prices are examples.
      # Check it with 'welltree validate FILE', and run it with 'welltree run FILE --out DIR'.
      # docs/study-file.md describes every key.
      seed: 1
      deck: %s

      simulator:
      %s

      schedule:
      %s
        control-steps: %s  # how often a well's target may change
        report-step: %s

      economics:
        oil-price: 50 USD/STB%s
        water-production-cost: 6 USD/STB
        water-injection-cost: 3 USD/STB
        discount-rate: 10%%
        # Wells cost nothing until you set well-cost here, or drilling.cost for each length of a path.

      # [min, max] is a range to optimize, and one value is fixed. 'control' says what a rate measures.
      # With a rate, bhp is its limit. Any line with no space after its # is a further decision to try.
      wells:
      %s

      constraints:
        min-spacing: %s

      # Each level starts from every solution of the one before. More simulations find better plans.
      levels:
      %s

      selection:
        top: 30%%  # the best share of a branch's designs, among which distinct ones are sought
        max-clusters: 3
      """;

  private static final String KEEPS_DECK =
      """
        # The deck's schedule runs as it is, and is the base case. A plan changes only what is named
        # under 'wells'. To plan from a later day, add its date, as in 'start: 2031-02-03'.
        operations: deck\
      """;

  private static final int CONTROL_STEPS = 5;
  private static final int REPORT_STEPS = 40;
  private static final int SPACING_IN_CELLS = 3;

  private static final double USUAL_HORIZON = 3600 * Units.DAY;

  private final Reservoir reservoir;
  private final DeckUnits units;
  private final WellProposal proposal;
  private final Schedule schedule;
  private final SimulatorProposal simulator;

  public StudyTemplate(Reservoir reservoir) throws IOException, InterruptedException {
    this.reservoir = reservoir;
    this.units = new DeckUnits(reservoir.units());
    double own = reservoir.schedule().duration();
    double horizon = own >= Units.DAY ? own : USUAL_HORIZON;
    Schedule.Operations operations =
        reservoir.deck().missingFiles().isEmpty()
            ? Schedule.Operations.DECK
            : Schedule.Operations.STUDY;
    this.schedule =
        new Schedule(
            Schedule.Start.INITIAL_STATE,
            horizon,
            CONTROL_STEPS,
            horizon / REPORT_STEPS,
            operations,
            null);
    this.proposal = new WellProposal(reservoir, schedule);
    this.simulator = new SimulatorProposal(reservoir, schedule, proposal.wells());
  }

  /** Whether the study runs on this machine as it is written. */
  public boolean isRunnable() {
    return simulator.whyNotRunnable().isEmpty();
  }

  /** An absolute {@code deckFile} lets the text be saved anywhere. */
  public String text(Path deckFile) {
    return text(deckFile, simulator.isBuiltin() ? 600 : 120, null);
  }

  /** With the budgets of the same study, scaled. */
  public String text(Path deckFile, Study scaled) {
    int first = (int) LevelSize.of(scaled).get(0).mostSimulations();
    return text(deckFile, places() ? first : 2 * first, scaled.simulators().verifyBudget());
  }

  /** The placement level gets {@code simulations}, and each other level half as many. */
  private String text(Path deckFile, int simulations, @Nullable Integer verifications) {
    return TEMPLATE.formatted(
        simulator
            .whyNotRunnable()
            .map(
                why ->
                    YamlText.comment("A first study, which does not run yet. " + why).stripIndent())
            .orElse("# A first study, which runs as it is."),
        YamlText.quoted(deckFile.toString()),
        String.join("\n", simulator.lines())
            + (verifications == null
                ? ""
                : "\n  verify-budget: " + verifications + "  # the best plans are confirmed first"),
        operations(),
        schedule.controlSteps(),
        DeckUnits.days(schedule.reportStep()),
        gasPrices(),
        Stream.of(
                proposal.notes().stream().map(YamlText::comment),
                WellEntries.lines(proposal.wells(), reservoir).stream(),
                suggestions().groups().stream().filter(unused -> schedule.keepsDeck()))
            .flatMap(lines -> lines)
            .collect(joining("\n")),
        units.length(spacing()),
        levels(simulations));
  }

  private String operations() {
    String horizon = "\n  horizon: " + DeckUnits.days(schedule.horizon());
    if (schedule.keepsDeck()) {
      return KEEPS_DECK + (schedule.horizon() == reservoir.schedule().duration() ? "" : horizon);
    }
    Deck.MissingFile missing = reservoir.deck().missingFiles().get(0);
    return YamlText.comment(
            "The study's schedule replaces the deck's, which cannot run: %s names '%s', which does not exist. Restore it and run init again to keep the deck's operations."
                .formatted(missing.location(), missing.path()))
        + "\n  operations: study"
        + horizon;
  }

  private String gasPrices() {

    return (reservoir.deck().declares("GAS") ? "\n  gas-price: 3 USD/Mscf" : "")
        + (reservoir.injectsGas(schedule)
            ? "\n  gas-injection-cost: 3.5 USD/Mscf  # the gas itself, and its compression"
            : "");
  }

  /** A few cells, but no more than the deck's own wells keep. */
  private double spacing() {
    Footprint grid = proposal.footprint();
    List<WellPlan> wells =
        proposal.wells().stream().map(well -> WellPlan.of(well, List.of())).toList();
    Column first = wells.get(0).column();
    double cell =
        grid.columns()
            .filter(column -> first.cellsTo(column) == 1)
            .mapToDouble(column -> grid.metresBetween(first, column))
            .min()
            .orElse(0);
    double spacing = SPACING_IN_CELLS * cell;
    for (int a = 0; a < wells.size(); a++) {
      for (WellPlan other : wells.subList(0, a)) {
        if (!wells.get(a).liesAs(other)) {
          spacing = Math.min(spacing, wells.get(a).placement().metresTo(other.placement(), grid));
        }
      }
    }
    double unit = reservoir.units().length();
    return Math.floor(spacing / unit + 1e-9) * unit;
  }

  private String levels(int simulations) {
    String level = "  - {optimize: %s, simulations: %s}";
    return (places() ? level.formatted("placement", simulations) + "\n" : "")
        + suggestions().levels(simulations / 2).stream().map(line -> line + "\n").collect(joining())
        + level.formatted("controls", simulations / 2);
  }

  private boolean places() {
    return proposal.wells().stream().anyMatch(Well::movable);
  }

  private Suggestions suggestions() {
    return new Suggestions(reservoir, proposal.wells());
  }
}
