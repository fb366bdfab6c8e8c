package welltree.dashboard.figures;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import welltree.dashboard.handover.ConstraintMargins;
import welltree.dashboard.handover.Margin;
import welltree.dashboard.handover.PlanInWords;
import welltree.dashboard.handover.PlanTimeline;
import welltree.engine.design.Design;
import welltree.engine.economics.CashBook;
import welltree.engine.economics.ItemizedNpv;
import welltree.engine.field.Footprint;
import welltree.engine.field.Well;
import welltree.engine.simulation.Production;
import welltree.engine.study.Study;
import welltree.files.results.StepRow;

/**
 * What the results do not say of a solution or the base case.
 *
 * @param wells those that it drills
 * @param margins to the study's constraints
 * @param profile null until it has been simulated
 * @param items likewise
 */
record PlanDetail(
    List<Site> wells,
    List<StepRow> steps,
    PlanTimeline timeline,
    List<String> inWords,
    List<Margin> margins,
    @Nullable Profile profile,
    @JsonIgnore @Nullable ItemizedNpv items) {

  static PlanDetail of(
      Study study, Design design, Footprint footprint, List<Production> productions) {
    Set<String> undrilled =
        study.wells().stream()
            .map(Well::name)
            .filter(name -> design.well(name).isEmpty())
            .collect(Collectors.toSet());
    List<CashBook> books = study.cashBooks(design, productions);
    PlanTimeline timeline =
        PlanTimeline.of(
            study,
            design,
            books.stream().mapToDouble(CashBook::end).max().orElse(study.schedule().horizon()));
    return new PlanDetail(
        Site.allOf(study, design, footprint),
        StepRow.allOf(study, design).stream()
            .filter(row -> !undrilled.contains(row.subject()))
            .toList(),
        timeline,
        PlanInWords.of(study, design, timeline),
        ConstraintMargins.of(study, design, footprint, books),
        books.isEmpty() ? null : Profile.of(study, design, productions),
        books.isEmpty() ? null : ItemizedNpv.of(books));
  }
}
