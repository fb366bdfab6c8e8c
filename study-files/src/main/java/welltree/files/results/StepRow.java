package welltree.files.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import welltree.engine.decision.DesignValues;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.field.GroupTarget;
import welltree.engine.field.Role;
import welltree.engine.field.Well;
import welltree.engine.field.Zone;
import welltree.engine.study.Study;
import welltree.files.text.DeckUnits;
import welltree.files.text.Terms;

/**
 * One of a plan's decisions besides its wells' first targets, for tables that have a column for
 * each control step.
 *
 * @param subject a well or a group
 * @param what such as "zone upper", with the unit of a rate
 * @param values by control step, in the deck's units; null where it does not apply
 * @param most the value at which it lets most flow
 */
public record StepRow(String subject, String what, List<@Nullable Double> values, double most) {
  /** The same rows for every design of a study. */
  public static List<StepRow> allOf(Study study, Design design) {
    DeckUnits units = new DeckUnits(study.units());
    int steps = study.schedule().controlSteps();
    List<StepRow> rows = new ArrayList<>();
    for (Well well : study.wells()) {
      Optional<WellPlan> plan = design.well(well.name());
      for (Zone zone : well.zoning().zones()) {
        int index = well.zoning().zones().indexOf(zone);
        rows.add(
            of(
                well.name(),
                "zone " + zone.name(),
                1,
                steps,
                step -> plan.map(it -> it.zones(well).get(index).get(step))));
      }
      if (well.conversion() != null) {
        Well injector = well.conversion().injector();
        double unit = injector.controlUnit(study.units());
        String what =
            injector.controlsRate()
                ? Terms.flowing(Role.INJECTOR, injector.mode())
                    + ", "
                    + units.volume(injector.mode())
                    + "/day"
                : "injection bhp, " + units.pressure();
        rows.add(
            of(
                well.name(),
                what,
                injector.fullyOpen() / unit,
                steps,
                step ->
                    plan.filter(it -> it.injectsIn(step))
                        .map(it -> it.setting(step, well) / unit)));
      }
      if (study.constraints().capacity().sharing().contains(well.name())) {
        rows.add(
            of(
                well.name(),
                "open",
                1,
                steps,
                step -> plan.map(it -> it.interventions().shutIn().contains(step) ? 0.0 : 1.0)));
      }
    }
    for (GroupTarget group : study.groups()) {
      double unit = group.unit(study.units());
      String what =
          Terms.flowing(group.role(), group.mode())
              + (group.ofVoidage() ? " over voidage" : ", " + units.volume(group.mode()) + "/day");
      rows.add(
          of(
              group.group(),
              what,
              group.range().max() / unit,
              steps,
              step -> study.targetsOf(group, design).map(values -> values.get(step) / unit)));
    }
    return rows;
  }

  String name() {
    return subject + " " + what;
  }

  private static StepRow of(
      String subject, String what, double most, int steps, IntFunction<Optional<Double>> value) {
    List<@Nullable Double> values = new ArrayList<>();
    IntStream.range(0, steps)
        .forEach(
            step ->
                values.add(value.apply(step).map(it -> DesignValues.written(it, 1)).orElse(null)));
    return new StepRow(subject, what, values, most);
  }
}
