package welltree.app.studyfile;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import welltree.app.document.Node;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.DeckWell;
import welltree.engine.field.Range;
import welltree.engine.field.Role;
import welltree.engine.field.Well;
import welltree.engine.study.Study;

/** Settings that are allowed, but that give a misleading NPV if they are slips. */
final class Doubts {
  private Doubts() {}

  static List<String> about(Study study, Reservoir reservoir, Node root) {
    List<String> doubts = new ArrayList<>();
    Node gasPrice = root.get("economics").get("gas-price");
    boolean hasGas = reservoir.deck().declares("GAS");
    if (hasGas && !gasPrice.isGiven()) {
      doubts.add(gasPrice.remark("The deck has gas, which without a price counts for nothing."));
    } else if (!hasGas && study.economics().gasPrice() != 0) {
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
