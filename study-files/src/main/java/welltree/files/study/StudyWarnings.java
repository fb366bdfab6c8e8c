package welltree.files.study;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.DeckWell;
import welltree.engine.field.Range;
import welltree.engine.field.Role;
import welltree.engine.field.Well;
import welltree.engine.simulation.Schedule;
import welltree.engine.study.Study;
import welltree.files.document.DocumentNode;

/** Settings that are allowed, but that give a misleading NPV if they are slips. */
final class StudyWarnings {
  private StudyWarnings() {}

  static List<String> about(Study study, Reservoir reservoir, DocumentNode root) {
    List<String> doubts = new ArrayList<>();
    DocumentNode gasPrice = root.get("economics").get("gas-price");
    boolean hasGas = reservoir.deck().declares("GAS");
    if (hasGas && !gasPrice.isGiven()) {
      doubts.add(gasPrice.remark("The deck has gas, which without a price counts for nothing."));
    } else if (!hasGas && !study.economics().gasPrice().isZero()) {
      doubts.add(gasPrice.remark("This has no effect, because the deck has no gas."));
    }
    for (Well well : study.wells()) {
      if (reservoir.well(well.name()).map(DeckWell::role).orElse(well.role()) != well.role()) {
        doubts.add(
            "%s is %s in the study, but not in the deck."
                .formatted(
                    well.name(), well.role() == Role.INJECTOR ? "an injector" : "a producer"));
      }
    }
    Set<String> named = study.wells().stream().map(Well::name).collect(Collectors.toSet());
    reservoir.wells().stream()
        .filter(
            well ->
                !named.contains(well.name())
                    && study.schedule().start() == Schedule.Start.END_OF_HISTORY)
        .filter(well -> study.constraints().maxRates().containsKey(well.role()))
        .findFirst()
        .ifPresent(
            well ->
                doubts.add(
                    root.get("constraints")
                        .remark(
                            "The field's limits count only the wells that the study names, and so"
                                + " not "
                                + well.name()
                                + ". Name it too, or lower the limit by its rate.")));
    OptionalDouble highestInjector = pressures(study, Role.INJECTOR).mapToDouble(Range::max).max();
    OptionalDouble lowestProducer = pressures(study, Role.PRODUCER).mapToDouble(Range::min).min();
    if (highestInjector.orElse(Double.POSITIVE_INFINITY) <= lowestProducer.orElse(0)) {
      doubts.add(
          root.get("wells")
              .remark(
                  "No injector's bhp is above a producer's, so water may not flow between them."));
    }
    return doubts;
  }

  private static Stream<Range> pressures(Study study, Role role) {
    return study.wells().stream().filter(well -> well.role() == role).map(Well::bhp);
  }
}
