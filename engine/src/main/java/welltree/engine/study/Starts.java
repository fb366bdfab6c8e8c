package welltree.engine.study;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.field.ControlSetting;
import welltree.engine.field.DeckSetting;
import welltree.engine.field.GroupTarget;
import welltree.engine.field.Well;

/** The designs with which a study begins, as {@link Study} describes them. */
record Starts(Study study) {
  Design everyWell() {
    return new Design(
            study.wells().stream()
                .map(well -> plan(well, well.hasControl() && well.deckSettings().isEmpty()))
                .toList())
        .numbered(study.drilling().names());
  }

  Design fullyOpen() {
    return new Design(
            study.wells().stream().map(well -> choosing(plan(well, well.hasControl()))).toList())
        .numbered(study.drilling().names());
  }

  Design intervening() {
    Design design = fullyOpen();
    for (WellPlan plan : design.wells()) {
      Well well = study.well(plan.name());
      WellPlan changed =
          well.conversion() == null
              ? plan
              : plan.convertedIn(
                  well.conversion().atDrilling() ? 0 : study.schedule().controlSteps() - 1);
      for (int zone = 0; zone < well.zoning().zones().size(); zone++) {
        changed =
            changed.withZone(zone, Collections.nCopies(study.schedule().controlSteps(), 0.5), well);
      }
      design = design.with(changed);
    }
    return withGroupTargets(design);
  }

  Design searchStart(Design design) {
    return Repairs.all(
        withGroupTargets(design.withWells(design.wells().stream().map(this::searchStart).toList())),
        study);
  }

  private WellPlan plan(Well well, boolean fullyOpen) {
    ControlSetting control =
        fullyOpen ? new ControlSetting.Target(well.fullyOpen()) : ControlSetting.AS_IN_DECK;
    return WellPlan.of(well, Collections.nCopies(study.schedule().controlSteps(), control))
        .shutIn(study.constraints().capacity().usuallyShut(well.name()));
  }

  /** With a value in its range for each target of a group, in each step that is still to come. */
  private Design withGroupTargets(Design design) {
    Design filled = new Design(design.wells());
    for (GroupTarget group : study.groups()) {
      List<Double> values = design.groups().get(group.id());
      // Where the deck has run a group so far, no number is sure to give the same past.
      if (!group.range().isFixed() && (values != null || study.stepsPassed() == 0)) {
        List<Double> given =
            requireNonNullElse(
                values, Collections.nCopies(study.schedule().controlSteps(), group.start()));
        filled =
            filled.withGroup(
                group.id(),
                IntStream.range(0, given.size())
                    .mapToObj(
                        step ->
                            step < study.stepsPassed()
                                ? given.get(step)
                                : group.range().nearest(given.get(step)))
                    .toList());
      }
    }
    return filled;
  }

  private WellPlan searchStart(WellPlan plan) {
    Well well = study.well(plan.name());
    // A limit on the field is sure to hold only for rates that are known.
    boolean limited = Double.isFinite(study.constraints().maxRate(well.role()));
    List<ControlSetting> controls = new ArrayList<>(plan.controls());
    for (int step = study.stepsPassed(well.name()); step < well.deckSettings().size(); step++) {
      if (limited || well.deckSettings().get(step).fit() != DeckSetting.Fit.VARYING) {
        controls.set(step, new ControlSetting.Target(plan.ownSetting(step, well)));
      }
    }
    boolean shares = study.constraints().capacity().sharing().contains(well.name());
    WellPlan start =
        plan.withControls(controls)
            .shutIn(
                plan.interventions().shutIn().stream()
                    .filter(step -> shares || step < study.stepsPassed())
                    .toList());
    return study.stepsPassed(well.name()) == 0 ? choosing(start) : start;
  }

  /** With a value for each of the well's variables. */
  private WellPlan choosing(WellPlan plan) {
    Map<String, Double> values = new HashMap<>(plan.values());
    study
        .well(plan.name())
        .variables()
        .forEach((key, variable) -> values.putIfAbsent(key, variable.start()));
    return new WellPlan(
        plan.name(), plan.placement(), plan.controls(), plan.order(), values, plan.interventions());
  }
}
