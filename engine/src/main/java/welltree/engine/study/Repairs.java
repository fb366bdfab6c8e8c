package welltree.engine.study;

import static java.util.Objects.requireNonNull;

import java.util.stream.Stream;
import welltree.engine.design.Capacity;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Conversion;
import welltree.engine.field.Well;

/** Makes a design keep the rules that tie one kind of decision to another. */
public final class Repairs {
  private Repairs() {}

  public static Design all(Design design, Study study) {
    return FieldRates.limit(fewEnoughOpen(convertedOnceDrilled(design, study), study), study);
  }

  /** The first control step in which a well can be converted. It may lie beyond the last. */
  public static int earliestConversion(Well well, Design design, Study study) {
    Conversion conversion = requireNonNull(well.conversion());
    double opens =
        study.drilling().openings(design).getOrDefault(well.name(), conversion.opensInDeck());
    return conversion.atDrilling() ? 0 : study.schedule().controlStepsBefore(opens);
  }

  /** Where too many wells are open, those that the study lists last are shut. */
  public static Design fewEnoughOpen(Design design, Study study) {
    Capacity.OpenWells limit = study.constraints().capacity().maxOpen();
    Design fitted = design;
    for (int step = study.stepsPassed();
        limit != null && step < study.schedule().controlSteps();
        step++) {
      for (WellPlan plan : limit.openIn(step, fitted).stream().skip(limit.count()).toList()) {
        fitted =
            fitted.with(
                plan.shutIn(
                    Stream.concat(plan.interventions().shutIn().stream(), Stream.of(step))
                        .toList()));
      }
    }
    return fitted;
  }

  private static Design convertedOnceDrilled(Design design, Study study) {
    Design timed = design;
    for (WellPlan plan : design.wells()) {
      Integer converted = plan.converted();
      if (converted != null) {
        int step = Math.max(converted, earliestConversion(study.well(plan.name()), design, study));
        timed = timed.with(plan.convertedIn(step < study.schedule().controlSteps() ? step : null));
      }
    }
    return timed;
  }
}
