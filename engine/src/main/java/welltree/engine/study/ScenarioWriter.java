package welltree.engine.study;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import welltree.engine.design.Capacity;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.field.ControlSetting;
import welltree.engine.field.GroupTarget;
import welltree.engine.field.Range;
import welltree.engine.field.Well;
import welltree.engine.field.Zoning;
import welltree.engine.simulation.Intervention;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.ScheduledWell;

/** Turns a design into what a simulator is told. */
record ScenarioWriter(Study study, Design design) {
  /** The name that every deck has for the whole field. */
  private static final String FIELD = "FIELD";

  Scenario scenario() {
    Map<String, Double> openings = study.drilling().openings(design);
    List<ScheduledWell> wells = new ArrayList<>();
    List<Intervention> interventions = new ArrayList<>();
    for (WellPlan plan : design.wells()) {
      Well well = study.well(plan.name());
      Double opens = openings.get(plan.name());
      Integer converted = plan.converted();
      if (converted == null) {
        wells.add(unconverted(plan, well, opens));
      } else if (requireNonNull(well.conversion()).atDrilling()) {
        wells.add(injector(plan, converted, well, opens));
      } else {
        wells.add(unconverted(plan, well, opens));
        interventions.add(
            new Intervention.Converting(
                injector(plan, converted, well, opens), converted, well.conversion().downtime()));
      }
      zones(plan, well).ifPresent(interventions::add);
      shutIn(plan).ifPresent(interventions::add);
    }
    study.groups().forEach(group -> target(group).ifPresent(interventions::add));
    study.constraints().capacity().flows().forEach(flow -> interventions.add(limit(flow)));
    return new Scenario(
        study.schedule(),
        wells,
        study.wells().stream()
            .map(Well::name)
            .filter(well -> study.schedule().keepsDeck() && design.well(well).isEmpty())
            .toList(),
        interventions);
  }

  /** A target for a time after its conversion is left out, so that it makes no other scenario. */
  private ScheduledWell unconverted(WellPlan plan, Well well, @Nullable Double opens) {
    int last = Math.max(0, requireNonNullElse(plan.converted(), steps()) - 1);
    return ScheduledWell.of(
        well,
        plan.placement(),
        IntStream.range(0, steps())
            .mapToObj(step -> target(well, plan.controls().get(Math.min(step, last))))
            .toList(),
        plan.values().getOrDefault(Study.MAX_WATER_CUT, well.maxWaterCut()),
        opens);
  }

  private ScheduledWell injector(WellPlan plan, int first, Well well, @Nullable Double opens) {
    Well injector = plan.wellIn(first, well);
    return ScheduledWell.of(
        injector,
        plan.placement(),
        IntStream.range(0, steps())
            .mapToObj(
                step ->
                    target(
                        injector,
                        new ControlSetting.Target(plan.setting(Math.max(step, first), well))))
            .toList(),
        null,
        opens);
  }

  private static Optional<Intervention> zones(WellPlan plan, Well well) {
    Zoning zoning = well.zoning();
    return plan.interventions().zones().isEmpty() && zoning.layers().isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Intervention.Zones(well.name(), zoning.zones(), plan.zones(well), zoning.layers()));
  }

  private Optional<Intervention> shutIn(WellPlan plan) {
    List<Integer> steps = plan.interventions().shutIn();
    return steps.isEmpty() && !study.constraints().capacity().sharing().contains(plan.name())
        ? Optional.empty()
        : Optional.of(new Intervention.ShutIn(plan.name(), steps));
  }

  private Optional<Intervention> target(GroupTarget group) {
    return study
        .targetsOf(group, design)
        .map(
            values ->
                new Intervention.GroupRate(
                    group.group(), group.role(), group.mode(), group.ofVoidage(), values, true));
  }

  private Intervention limit(Capacity.Flow flow) {
    return new Intervention.GroupRate(
        FIELD,
        flow.role(),
        flow.mode(),
        false,
        IntStream.range(0, steps()).mapToObj(flow::in).toList(),
        false);
  }

  private int steps() {
    return study.schedule().controlSteps();
  }

  private static ScheduledWell.Target target(Well well, ControlSetting control) {
    double decksOwn = ScheduledWell.Target.AS_IN_DECK.bhp();
    if (well.controlsRate()) {
      Range bhp = well.bhp();
      return new ScheduledWell.Target(
          control instanceof ControlSetting.Target rate ? rate.value() : null,
          bhp == null ? decksOwn : bhp.min());
    }
    Range rate = well.rate();
    return new ScheduledWell.Target(rate == null ? null : rate.max(), control.orElse(decksOwn));
  }
}
