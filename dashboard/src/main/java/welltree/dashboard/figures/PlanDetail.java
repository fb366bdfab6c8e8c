package welltree.dashboard.figures;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;
import org.jspecify.annotations.Nullable;
import welltree.engine.design.Design;
import welltree.engine.economics.ItemizedNpv;
import welltree.engine.field.Footprint;
import welltree.engine.simulation.Production;
import welltree.engine.study.Study;
import welltree.files.results.StepRow;

/**
 * What the results do not say of a solution or the base case.
 *
 * @param wells those that it drills
 * @param profile null until it has been simulated
 * @param items likewise
 */
record PlanDetail(
    List<Site> wells,
    List<StepRow> steps,
    @Nullable Profile profile,
    @JsonIgnore @Nullable ItemizedNpv items) {

  static PlanDetail of(
      Study study, Design design, Footprint footprint, List<Production> productions) {
    List<Site> wells = Site.allOf(study, design, footprint);
    List<StepRow> steps = StepRow.allOf(study, design);
    return productions.isEmpty()
        ? new PlanDetail(wells, steps, null, null)
        : new PlanDetail(
            wells,
            steps,
            Profile.of(study, design, productions),
            ItemizedNpv.of(study.cashBooks(design, productions)));
  }
}
