package welltree.engine.decision;

import java.util.List;
import welltree.engine.design.Design;
import welltree.engine.field.Footprint;
import welltree.engine.input.BadInputException;
import welltree.engine.study.Study;

/** Says in words which of a study's constraints a design breaks. */
public final class Violations {

  private Violations() {}

  /** One sentence for each breach; none for a design that may be delivered. */
  public static List<String> of(Design design, Study study, Footprint footprint) {
    return Decisions.ALL.stream()
        .flatMap(decision -> decision.violations(design, study, footprint).stream())
        .toList();
  }

  /** Refuses a design that a search would start from and could not mend. */
  public static void requireNone(Design design, Study study, Footprint footprint) {
    List<String> violations = of(design, study, footprint);
    if (!violations.isEmpty()) {
      throw new BadInputException(
          "No plan could respect the constraints: "
              + String.join("; ", violations)
              + ". Change the wells concerned, let a placement level move them, or relax the"
              + " constraint.");
    }
  }
}
