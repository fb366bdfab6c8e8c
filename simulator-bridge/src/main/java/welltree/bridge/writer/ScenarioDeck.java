package welltree.bridge.writer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.Keyword;
import welltree.bridge.deck.Section;
import welltree.bridge.model.Reservoir;
import welltree.bridge.plan.PlannedSchedule;
import welltree.bridge.wells.ReportStep;
import welltree.bridge.wells.ScheduleKeyword;
import welltree.engine.simulation.Scenario;
import welltree.engine.units.Units;

/** Writes a deck that simulates a scenario. All that is not about wells or output is untouched. */
public final class ScenarioDeck {
  private static final Set<String> NEVER_COPIED = Set.of("WELLDIMS", "ACTDIMS", "NOSIM");

  /** Requests for output, which a run leaves out and an export keeps. */
  public static final Pattern COSTLY_OUTPUT =
      Pattern.compile("RPT.*|INIT|GRIDFILE|NOGGF|OUTSOL|SAVE|WRFT(PLT)?");

  private final Reservoir reservoir;
  private final Deck deck;
  private final Scenario scenario;
  private final PlannedSchedule planned;
  private final boolean forReader;

  /** On the clock of the schedule's steps, the times at which a run writes its cells' oil. */
  private final double[] oilTimes;

  private ScenarioDeck(
      Reservoir reservoir, Scenario scenario, boolean forReader, double... oilTimes) {
    this.reservoir = reservoir;
    this.deck = reservoir.deck();
    this.scenario = scenario;
    this.forReader = forReader;
    reservoir.check(scenario);
    this.planned = PlannedSchedule.of(reservoir, scenario);
    this.oilTimes = Arrays.stream(oilTimes).map(time -> planned.planStart() + time).toArray();
  }

  /**
   * A deck for one run, with the least output and links to the large includes. Returns its path.
   */
  public static Path writeForRun(Reservoir reservoir, Scenario scenario, Path folder)
      throws IOException {
    return new ScenarioDeck(reservoir, scenario, false).write(folder);
  }

  /** The same, with each cell's oil at the plan's start and so many seconds after it. */
  public static Path writeWithOilInPlace(
      Reservoir reservoir, Scenario scenario, double seconds, Path folder) throws IOException {
    return new ScenarioDeck(reservoir, scenario, false, 0, seconds).write(folder);
  }

  static Path writeForReader(Reservoir reservoir, Scenario scenario, Path folder)
      throws IOException {
    return new ScenarioDeck(reservoir, scenario, true).write(folder);
  }

  private Path write(Path folder) throws IOException {
    Path main = Files.createDirectories(folder).resolve(deck.caseName() + ".DATA");
    try (DeckOutput out = new DeckOutput(deck, main, !forReader)) {
      out.copy(kept(Section.RUNSPEC));
      new Capacities(deck, scenario.wells().size(), planned.last()).write(out);
      out.copy(kept(Section.GRID));
      if (!forReader) {
        out.record("GRIDFILE", 0, 0);
      }
      if (oilTimes.length > 0) {
        out.flag("INIT");
      }
      for (Section section : EnumSet.range(Section.EDIT, Section.SOLUTION)) {
        out.copy(kept(section));
      }
      if (wantsOilAt(0)) {
        askForOil(out, true);
      }
      SummarySection summary =
          new SummarySection(deck, reservoir.deckRunsUntil(scenario.schedule()) > 0, out);
      if (forReader) {
        summary.writeForReader();
      } else {
        summary.writeForRun();
      }
      out.flag("SCHEDULE");
      for (ReportStep step : steps()) {
        out.write(
            step.keywords().stream()
                .flatMap(ScheduleKeyword::flattened)
                .filter(keyword -> isKept(keyword.name()))
                .toList());
        if (oilTimes.length > 0) {
          askForOil(out, wantsOilAt(step.end()));
        }
        if (step.dated() || (forReader && isInForecast(step))) {
          out.date(reservoir.schedule().dateAt(step.end()));
        } else {
          out.record("TSTEP", (step.end() - step.start()) / Units.DAY);
        }
      }
      out.flag("END");
    }
    return main;
  }

  private List<ReportStep> steps() {
    return planned.steps().stream().flatMap(step -> step.splitAt(oilTimes).stream()).toList();
  }

  private boolean wantsOilAt(double seconds) {
    return Arrays.stream(oilTimes)
        .anyMatch(time -> Math.abs(time - seconds) <= ReportStep.SAME_TIME);
  }

  private static void askForOil(DeckOutput out, boolean wanted) throws IOException {
    out.record("RPTRST", wanted ? "BASIC=2" : "BASIC=0", "FIP");
  }

  /** A date holds whole seconds, so a sliver of a step keeps its TSTEP. */
  private boolean isInForecast(ReportStep step) {
    return step.end() - Math.max(step.start(), planned.planStart()) >= ReportStep.SAME_TIME;
  }

  private List<Keyword> kept(Section section) {
    return deck.keywords(section).stream().filter(keyword -> isKept(keyword.name())).toList();
  }

  private boolean isKept(String keyword) {
    return !NEVER_COPIED.contains(keyword)
        && (forReader || !COSTLY_OUTPUT.matcher(keyword).matches());
  }
}
