package welltree.engine.study;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.List;
import welltree.engine.design.Constraints;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.economics.Economics;
import welltree.engine.field.Range;
import welltree.engine.field.Well;
import welltree.engine.input.BadInputException;
import welltree.engine.select.SelectionSettings;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.units.UnitSystem;

/**
 * Everything that decides a study's result, but for its reservoir model.
 *
 * @param units the deck's, in which designs and results are written
 */
public record Study(
    String name,
    long seed,
    UnitSystem units,
    SimulatorSettings simulators,
    Schedule schedule,
    Economics economics,
    List<Well> wells,
    Constraints constraints,
    List<Level> levels,
    SelectionSettings selection) {

  public Study {
    wells = List.copyOf(wells);
    levels = List.copyOf(levels);
  }

  /** The well of this name, in any letter case. */
  public Well well(String wellName) {
    return wells.stream()
        .filter(well -> well.name().equalsIgnoreCase(wellName))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "The study has no well "
                        + wellName
                        + ". Its wells are "
                        + wells.stream().map(Well::name).collect(joining(", "))
                        + "."));
  }

  /** Every well where the study puts it, fully open. */
  public Design baseCase() {
    return new Design(wells.stream().map(this::fullyOpen).toList());
  }

  public Scenario scenario(Design design) {
    return new Scenario(schedule, design.wells().stream().map(this::scheduled).toList());
  }

  public Study with(List<Well> otherWells, Constraints otherConstraints) {
    return new Study(
        name,
        seed,
        units,
        simulators,
        schedule,
        economics,
        otherWells,
        otherConstraints,
        levels,
        selection);
  }

  private WellPlan fullyOpen(Well well) {
    return new WellPlan(
        well.name(), well.column(), Collections.nCopies(schedule.controlSteps(), well.fullyOpen()));
  }

  private ScheduledWell scheduled(WellPlan plan) {
    Well well = well(plan.name());
    return new ScheduledWell(
        well.name(),
        well.role(),
        plan.column(),
        well.bore(),
        plan.controls().stream().map(control -> target(well, control)).toList(),
        well.maxWaterCut());
  }

  private static ScheduledWell.Target target(Well well, double control) {
    if (well.controlsRate()) {
      return new ScheduledWell.Target(control, well.bhp().min());
    }
    Range rate = well.rate();
    return new ScheduledWell.Target(rate == null ? null : rate.max(), control);
  }
}
