package welltree.files.study;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import welltree.bridge.model.Reservoir;
import welltree.bridge.plan.PlannedSchedule;
import welltree.engine.field.Footprint;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.study.Study;
import welltree.files.document.DocumentNode;
import welltree.files.simulators.SimulatorChoice;
import welltree.files.simulators.Simulators;

/** Tries a study on each realization in turn, so that they need not all be held at once. */
final class EnsembleCheck {
  private final DocumentNode files;
  private final SimulatorSpec named;
  private final boolean automatic;
  private final Scenario scenario;
  private final Reservoir first;
  private final Map<Set<Path>, String> nameByFiles = new HashMap<>();
  private final RealizationWarnings warnings = new RealizationWarnings();
  private SimulatorChoice choice = SimulatorChoice.BUILTIN;
  private Footprint common;

  /**
   * @param files the key that names the realizations
   * @param automatic whether the decks decide the simulator
   * @param grid of the first realization
   */
  EnsembleCheck(
      DocumentNode files, Study study, boolean automatic, Reservoir first, Footprint grid) {
    this.files = files;
    this.named = study.simulators().search();
    this.automatic = automatic;
    // Unlike the base case, this one sets all that any plan may set.
    this.scenario = study.scenario(study.intervening());
    this.first = first;
    this.common = grid;
  }

  void check(DeckVersion deck, Reservoir reservoir) {
    String twin = nameByFiles.putIfAbsent(reservoir.deck().realFiles(), deck.name());
    if (twin != null && deck.substitutes().isEmpty()) {
      throw files.error(
          ("Realizations %s and %s read the very same files. A deck that is a symbolic link"
                  + " takes the includes beside its target, as in Flow. Copy the main file into each"
                  + " realization.")
              .formatted(twin, deck.name()));
    }
    if (!reservoir.footprint().hasSizeOf(common)
        || reservoir.units() != first.units()
        || !reservoir.schedule().begins().equals(first.schedule().begins())
        || reservoir.schedule().duration() != first.schedule().duration()) {
      throw files.error(
          "Realization "
              + deck.name()
              + " differs from the first in its grid's size, its units or its dates. One plan"
              + " must fit them all.");
    }
    warnings.add(
        automatic ? reservoir.check(scenario) : Simulators.check(named, reservoir, scenario));
    if (!scenario.interventions().isEmpty()) {
      // Only planning them shows whether they can be combined with the deck's own records.
      PlannedSchedule.of(reservoir, scenario);
    }
    choice = automatic ? choice.alsoFor(reservoir, scenario) : choice;
    common = common.activeAlsoIn(reservoir.footprint());
  }

  SimulatorChoice choice() {
    return choice;
  }

  /** The cells that are active in all of them. */
  Footprint footprint() {
    return common;
  }

  List<String> warnings() {
    return warnings.list();
  }
}
