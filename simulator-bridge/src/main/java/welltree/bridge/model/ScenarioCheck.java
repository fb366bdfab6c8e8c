package welltree.bridge.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.wells.DeckSchedule;
import welltree.bridge.wells.DeckWell;
import welltree.bridge.wells.Restart;
import welltree.bridge.wells.ScheduleKeyword;
import welltree.bridge.wells.WellMatcher;
import welltree.bridge.wells.WellState;
import welltree.engine.field.ControlMode;
import welltree.engine.field.Role;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.units.Units;

/** Finds what stands between a deck and a scenario, before anything is simulated. */
final class ScenarioCheck {
  private static final Pattern NEW_WELL_NAME = Pattern.compile("(?!.*--)[A-Za-z0-9][\\w.+-]{0,7}");

  /** In metres: about 3 bar of water. */
  private static final double NOTABLE_DEPTH = 30;

  /** Keywords with which our reading of the deck would be wrong, and what to do about each. */
  private static final Map<String, String> REFUSED =
      new TreeMap<>(
          Map.of(
              "LOAD",
                  "the deck starts from a SAVE file. Give the deck of the whole history, with"
                      + " 'schedule.start: end-of-history'.",
              "SLAVES", "coupled reservoirs are not supported. Give the deck of one reservoir.",
              "DUALPORO",
                  "wells cannot be placed in a dual-porosity grid. Give a single-porosity deck.",
              "DUALPERM",
                  "wells cannot be placed in a dual-porosity grid. Give a single-porosity deck."));

  private final Reservoir reservoir;
  private final Deck deck;
  private final Scenario scenario;
  private final Schedule schedule;

  private final List<String> warnings = new ArrayList<>();

  ScenarioCheck(Reservoir reservoir, Scenario scenario) {
    this.reservoir = reservoir;
    this.deck = reservoir.deck();
    this.scenario = scenario;
    this.schedule = scenario.schedule();
  }

  List<String> run() {
    REFUSED.forEach(
        (name, reason) ->
            deck.last(name)
                .ifPresent(
                    keyword -> {
                      throw keyword.error(reason);
                    }));
    checkNames();
    if (schedule.keepsDeck()) {
      checkKeptSchedule();
    } else {
      checkReplacedSchedule();
    }
    return List.copyOf(warnings);
  }

  private void checkKeptSchedule() {
    checkWells(this::checkNewCompletion);
    requireWholeSchedule("schedule", "schedule.operations: deck");
    warnings.addAll(PlanOverrides.inKeptSchedule(reservoir, scenario));
  }

  private void checkReplacedSchedule() {
    checkWells(reservoir::connections);
    if (reservoir.deckRunsUntil(schedule) > 0) {
      requireWholeSchedule("history", "schedule.start: end-of-history");
      warnings.addAll(PlanOverrides.afterHistory(reservoir, scenario));
    }
    if (afterHistory()) {
      checkHistory();
    }
    Replacements replacements = new Replacements(reservoir, schedule);
    if (replacements.any()) {
      checkReplacement(replacements);
    }
    reservoir.schedule().restart().ifPresent(this::checkRestart);
  }

  /** A well may be defined in a file that is missing. A wildcard may be meant to match nothing. */
  private void checkNames() {
    if (!deck.missingFiles().isEmpty()) {
      return;
    }
    for (DeckRecord record :
        reservoir.schedule().reportSteps().stream()
            .flatMap(step -> step.state().unmatched().stream())
            .toList()) {
      String name = record.text(1);
      if (!WellMatcher.isPattern(name)) {
        throw record.error(
            "no WELSPECS before this line defines a well '%s'. Correct the name, or define the well first."
                .formatted(name));
      }
      warnings.add(
          "%s: %s has no effect, because no well matches '%s'."
              .formatted(record.location(), record.keyword(), name));
    }
  }

  private void checkWells(Consumer<ScheduledWell> checkCompletion) {
    Set<String> names = new HashSet<>();
    for (ScheduledWell well : scenario.wells()) {
      if (!names.add(reservoir.spelledAsInDeck(well).name())) {
        throw deck.error("two wells are named " + well.name() + ". Give each a name of its own.");
      }
      check(well);
      checkCompletion.accept(well);
    }
  }

  private void check(ScheduledWell well) {
    boolean runByDeck = reservoir.isRunByDeck(well.name(), well.role(), well.mode(), schedule);
    String phase = reservoir.preferredPhase(well);
    if (well.role() == Role.INJECTOR && !runByDeck && !deck.declares(phase)) {
      throw deck.error(
          "well %s would inject %s, but the deck has no %s phase. Leave the well out."
              .formatted(well.name(), phase.toLowerCase(Locale.ROOT), phase));
    }
    if (!runByDeck && !well.targets().stream().allMatch(ScheduledWell.Target::setsBhp)) {
      throw deck.error(
          "well %s has no bhp, and the deck does not run it in this role. Give it one."
              .formatted(well.name()));
    }
    DeckWell original = reservoir.well(well.name()).orElse(null);
    if (original == null) {
      if (!NEW_WELL_NAME.matcher(well.name()).matches()) {
        throw deck.error(
            "a new well cannot be named '%s'. Use at most 8 letters, digits and _ . + -, starting with a letter or a digit."
                .formatted(well.name()));
      }
    } else if (isDrilled(well.name()) && !original.isKeptBy(well)) {
      throw deck.error(
          "well %s was drilled during the history, so it cannot be moved or completed anew. Leave it as it is, and add a new well under another name."
              .formatted(well.name()));
    } else if (well.role() == Role.INJECTOR
        && phase.equals("WATER")
        && !runByDeck
        && reservoir.operationsOf(original, schedule).allows(Role.INJECTOR, ControlMode.GAS)) {
      warnings.add(well.name() + " injects gas in the deck, but water in the study.");
    }
  }

  /** A well that a kept schedule completes as the deck does needs no check. */
  private void checkNewCompletion(ScheduledWell well) {
    DeckWell original = reservoir.well(well.name()).orElse(null);
    if (original == null || !original.isKeptBy(well)) {
      reservoir.connections(well);
    }
    if (original != null
        && !well.asInDeck()
        && !well.bore().layers().equals(original.bore().layers())) {
      String remark =
          ": COMPDAT has no effect on " + well.name() + ", whose layers the study gives.";
      reservoir.operationsOf(original, schedule).periods().stream()
          .flatMap(period -> period.workovers().stream())
          .filter(record -> record.keyword().equals("COMPDAT"))
          .findFirst()
          .ifPresent(record -> warnings.add(record.location() + remark));
    }
  }

  private void requireWholeSchedule(String part, String option) {
    for (Deck.MissingFile missing : deck.missingFiles()) {
      String problem =
          "the %s needs '%s', which does not exist. Restore the file, or leave out '%s'.";
      throw missing.location().error(problem.formatted(part, missing.path(), option));
    }
    if (afterHistory()
        && reservoir.schedule().duration() == 0
        && reservoir.schedule().restart().isEmpty()) {
      throw deck.error(
          "the schedule has no DATES or TSTEP, so there is no history. Leave out 'schedule.start:"
              + " end-of-history'.");
    }
  }

  private void checkHistory() {
    warn(
        "These wells are not in the study, keep their last controls and count in the NPV: ",
        unnamed(this::isDrilled));
    warn(
        "These keywords of the history stay in force and may override the study's controls: ",
        names(
            reservoir.schedule().operations().stream()
                .filter(operation -> operation.seconds() < reservoir.deckRunsUntil(schedule))
                .map(DeckSchedule.TimedKeyword::keyword)));
  }

  private void checkReplacement(Replacements replacements) {
    warn(
        "These files of the deck's schedule do not exist, so wells that they define are unknown: ",
        deck.missingFiles().stream().map(Deck.MissingFile::path).toList());
    warn(
        "These wells of the deck are not in the study and are left out: ",
        unnamed(name -> !afterHistory() || !isDrilled(name)));
    warn(
        "The study's schedule replaces the deck's, so these keywords have no effect: ",
        names(replacements.operations().stream()));
    warnings.addAll(replacements.warnings(scenario.wells()));
    warn(
        "The study's bhp holds at a well's top connection, which is far from the deck's reference"
            + " depth for: ",
        verticalWells(this::hasDistantDatum));
    warn(
        "These wells lose the deck's connection factors if they move, which by itself changes their"
            + " rates: ",
        verticalWells((well, original) -> original.hasGivenFactors()));
  }

  private void checkRestart(Restart restart) {
    warnings.add(
        "The deck restarts at day %d. Group controls, efficiency factors and actions of that time stay in force and may override the study's controls."
            .formatted(Math.round(restart.totals().seconds() / Units.DAY)));
    if (!afterHistory()) {
      warn(
          "These wells keep the connections that they have at the restart, without those that the"
              + " deck opens later: ",
          scenario.wells().stream()
              .flatMap(well -> reservoir.well(well.name()).stream())
              .filter(this::isConnectedAfterRestart)
              .map(DeckWell::name)
              .toList());
    }
  }

  private boolean isConnectedAfterRestart(DeckWell well) {
    WellState then = reservoir.schedule().initial().wells().get(well.name());
    return then != null && then.perforations().open().count() < well.connections().size();
  }

  private boolean isDrilled(String well) {
    return reservoir.isDrilled(well, schedule);
  }

  /** Of the deck's wells that the scenario does not name. */
  private List<String> unnamed(Predicate<String> condition) {
    List<String> named =
        scenario.wells().stream().map(well -> reservoir.spelledAsInDeck(well).name()).toList();
    return reservoir.wells().stream()
        .map(DeckWell::name)
        .filter(name -> !named.contains(name) && condition.test(name))
        .toList();
  }

  private List<String> verticalWells(BiPredicate<ScheduledWell, DeckWell> condition) {
    List<String> names = new ArrayList<>();
    for (ScheduledWell well : scenario.wells()) {
      Optional<DeckWell> original = reservoir.well(well.name()).filter(DeckWell::movable);
      if (original.isPresent() && !isDrilled(well.name()) && condition.test(well, original.get())) {
        names.add(well.name());
      }
    }
    return names;
  }

  private boolean hasDistantDatum(ScheduledWell well, DeckWell original) {
    Double datum = original.referenceDepth();
    return datum != null
        && Math.abs(datum - reservoir.completion(well).referenceDepth()) > NOTABLE_DEPTH;
  }

  private static List<String> names(Stream<ScheduleKeyword> keywords) {
    return keywords.map(ScheduleKeyword::name).distinct().toList();
  }

  private void warn(String introduction, List<String> names) {
    if (!names.isEmpty()) {
      warnings.add(introduction + String.join(", ", names) + ".");
    }
  }

  private boolean afterHistory() {
    return schedule.start() == Schedule.Start.END_OF_HISTORY;
  }
}
