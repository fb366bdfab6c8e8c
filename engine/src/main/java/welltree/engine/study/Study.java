package welltree.engine.study;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import welltree.engine.design.Constraints;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.economics.Economics;
import welltree.engine.field.Range;
import welltree.engine.field.Role;
import welltree.engine.field.Well;
import welltree.engine.input.BadInputException;
import welltree.engine.risk.Ensemble;
import welltree.engine.risk.Valuation;
import welltree.engine.select.LayoutDistance;
import welltree.engine.select.SelectionSettings;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.simulation.SimulationRequest;
import welltree.engine.simulation.SimulatorSpec;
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
    Ensemble ensemble,
    List<Well> wells,
    Constraints constraints,
    List<Level> levels,
    Cycles cycles,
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

  /** Every well where the study puts it, as open as the field's limits allow. */
  public Design baseCase() {
    return FieldRates.limit(new Design(wells.stream().map(this::fullyOpen).toList()), this);
  }

  public Scenario scenario(Design design) {
    return new Scenario(schedule, design.wells().stream().map(this::scheduled).toList());
  }

  /** The simulations that value a design, one for each realization. */
  public List<SimulationRequest> runs(SimulatorSpec simulator, Design design) {
    Scenario scenario = scenario(design);
    return IntStream.range(0, ensemble.size())
        .mapToObj(index -> SimulationRequest.of(simulator, index, scenario))
        .toList();
  }

  /** Takes the production of each of a design's {@link #runs}. */
  public Valuation value(Design design, List<Production> productions) {
    return ensemble.value(
        productions.stream().map(production -> economics.npv(design, production)).toList());
  }

  /** Algorithm 1, in cells and summed over the wells. */
  public double layoutDistance(Design a, Design b) {
    Function<String, Role> roleOf = wellName -> well(wellName).role();
    return LayoutDistance.between(
        LayoutDistance.sites(a, roleOf), LayoutDistance.sites(b, roleOf), selection.matchRoles());
  }

  /**
   * The {@link #layoutDistance} for each movable well, of two designs that have the same wells.
   * Counting the others would hide the moves of a few new wells in an old field.
   */
  public double cellsPerWell(Design a, Design b) {
    return layoutDistance(a, b) / (double) Math.max(1, movableWells(a));
  }

  public long movableWells(Design design) {
    return design.wells().stream().filter(plan -> well(plan.name()).movable()).count();
  }

  public Study with(List<Well> otherWells, Constraints otherConstraints) {
    return new Study(
        name,
        seed,
        units,
        simulators,
        schedule,
        economics,
        ensemble,
        otherWells,
        otherConstraints,
        levels,
        cycles,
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
