package welltree.engine.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.economics.Accounts;
import welltree.engine.economics.Economics;
import welltree.engine.field.Well;
import welltree.engine.field.Zone;
import welltree.engine.field.Zoning;

/** What a design pays for its zones and its conversions. */
record InterventionCosts(Study study, Design design) {
  /** Zones that come with a new well are part of its cost. All else is invested when it is done. */
  Economics addedTo(Economics economics) {
    Map<String, Double> withWells = new HashMap<>();
    List<Accounts.Investment> later = new ArrayList<>();
    for (WellPlan plan : design.wells()) {
      Well well = study.well(plan.name());
      Zoning zoning = well.zoning();
      for (int zone = 0; zone < zoning.zones().size() && zoning.cost() > 0; zone++) {
        OptionalInt opened = firstOpen(plan.zones(well).get(zone));
        Zone.Usual usual = zoning.zones().get(zone).usual();
        if (opened.isPresent() && usual == Zone.Usual.PLANNED) {
          withWells.merge(well.name(), zoning.cost(), Double::sum);
        } else if (opened.isPresent() && usual == Zone.Usual.SHUT) {
          later.add(investment(opened.getAsInt(), zoning.cost(), well));
        }
      }
      Integer converted = plan.converted();
      if (converted != null && requireNonNull(well.conversion()).cost() > 0) {
        later.add(investment(converted, well.conversion().cost(), well));
      }
    }
    return withWells.isEmpty() && later.isEmpty()
        ? economics
        : economics.plus(withWells).investing(later);
  }

  /** No work is done on a well before a rig has finished it. */
  private Accounts.Investment investment(int step, double cost, Well well) {
    double opens = study.drilling().openings(design).getOrDefault(well.name(), 0.0);
    return new Accounts.Investment(Math.max(opens, study.schedule().controlStepStart(step)), cost);
  }

  private static OptionalInt firstOpen(List<Double> openings) {
    return IntStream.range(0, openings.size()).filter(step -> openings.get(step) > 0).findFirst();
  }
}
