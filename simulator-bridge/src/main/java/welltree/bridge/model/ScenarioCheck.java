package welltree.bridge.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.Keyword;
import welltree.bridge.wells.DeckWell;
import welltree.bridge.wells.Restart;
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
  private final List<String> warnings = new ArrayList<>();

  ScenarioCheck(Reservoir reservoir, Scenario scenario) {
    this.reservoir = reservoir;
    this.deck = reservoir.deck();
    this.scenario = scenario;
  }

  List<String> run() {
    REFUSED.forEach(
        (name, reason) ->
            deck.last(name)
                .ifPresent(
                    keyword -> {
                      throw keyword.error(reason);
                    }));
    Set<String> names = new HashSet<>();
    for (ScheduledWell well : scenario.wells()) {
      if (!names.add(reservoir.well(well.name()).map(DeckWell::name).orElse(well.name()))) {
        throw deck.error("two wells are named " + well.name() + ". Give each a name of its own.");
      }
      check(well);
    }
    List<String> unnamed =
        reservoir.wells().stream()
            .map(DeckWell::name)
            .filter(name -> !names.contains(name))
            .toList();
    if (afterHistory()) {
      checkHistory(unnamed);
    } else {
      checkReplacement(unnamed);
    }
    reservoir.schedule().restart().ifPresent(this::checkRestart);
    return List.copyOf(warnings);
  }

  private void check(ScheduledWell well) {
    if (well.role() == Role.INJECTOR && !deck.declares("WATER")) {
      throw deck.error(
          "well "
              + well.name()
              + " would inject water, but the deck has no WATER phase. Leave the well out.");
    }
    Optional<DeckWell> original = reservoir.well(well.name());
    if (original.isPresent()) {
      compare(well, original.get());
    } else if (!NEW_WELL_NAME.matcher(well.name()).matches()) {
      throw deck.error(
          "a new well cannot be named '"
              + well.name()
              + "'. Use at most 8 letters, digits and _ . + -, starting with a letter or a digit.");
    }
    reservoir.completion(well);
  }

  private void compare(ScheduledWell well, DeckWell original) {
    if (isDrilled(well) && !original.isKeptBy(well)) {
      throw deck.error(
          "well "
              + well.name()
              + " was drilled during the history, so it cannot be moved or completed"
              + " anew. Leave it as it is, and add a new well under another name.");
    }
    if (original.injectsGas() && well.role() == Role.INJECTOR) {
      warnings.add(well.name() + " injects gas in the deck, but water in the study.");
    }
  }

  private void checkHistory(List<String> unnamed) {
    for (Deck.MissingFile missing : deck.missingFiles()) {
      throw missing
          .location()
          .error(
              "the history needs '"
                  + missing.path()
                  + "', which does not exist. Restore the file, or leave out 'schedule.start:"
                  + " end-of-history'.");
    }
    if (reservoir.schedule().duration() == 0 && reservoir.schedule().restart().isEmpty()) {
      throw deck.error(
          "the schedule has no DATES or TSTEP, so there is no history. Leave out 'schedule.start:"
              + " end-of-history'.");
    }
    warn(
        "These wells are not in the study, keep their last controls and count in the NPV: ",
        unnamed);
    warn(
        "These keywords of the history stay in force and may override the study's controls: ",
        operations());
  }

  private void checkReplacement(List<String> unnamed) {
    warn(
        "These files of the deck's schedule do not exist, so wells that they define are unknown: ",
        deck.missingFiles().stream().map(Deck.MissingFile::path).toList());
    warn("These wells of the deck are not in the study and are left out: ", unnamed);
    warn(
        "The study's schedule replaces the deck's, so these keywords have no effect: ",
        operations());
    warn(
        "The study's bhp holds at a well's top connection, which is far from the deck's reference"
            + " depth for: ",
        verticalWells(this::hasDistantDatum));
    warn(
        "These wells lose the deck's connection factors if they move, which by itself changes their"
            + " rates: ",
        verticalWells((well, original) -> hasGivenFactors(original)));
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
              .filter(well -> restart.hasWell(well.name()))
              .filter(
                  well ->
                      well.connections().size()
                          > restart.openConnections().getOrDefault(well.name(), 0))
              .map(DeckWell::name)
              .toList());
    }
  }

  private boolean isDrilled(ScheduledWell well) {
    return reservoir.isDrilled(well.name(), scenario.schedule().start());
  }

  private List<String> verticalWells(BiPredicate<ScheduledWell, DeckWell> condition) {
    return scenario.wells().stream()
        .filter(well -> !isDrilled(well))
        .filter(
            well ->
                reservoir
                    .well(well.name())
                    .filter(original -> original.movable() && condition.test(well, original))
                    .isPresent())
        .map(ScheduledWell::name)
        .toList();
  }

  private boolean hasDistantDatum(ScheduledWell well, DeckWell original) {
    Double datum = original.referenceDepth();
    return datum != null
        && Math.abs(datum - reservoir.completion(well).referenceDepth()) > NOTABLE_DEPTH;
  }

  private static boolean hasGivenFactors(DeckWell well) {
    return well.connections().stream()
        .anyMatch(connection -> connection.factor() != null || connection.kh() != null);
  }

  private List<String> operations() {
    return reservoir.schedule().operations().stream().map(Keyword::name).distinct().toList();
  }

  private void warn(String introduction, List<String> names) {
    if (!names.isEmpty()) {
      warnings.add(introduction + String.join(", ", names) + ".");
    }
  }

  private boolean afterHistory() {
    return scenario.schedule().start() == Schedule.Start.END_OF_HISTORY;
  }
}
