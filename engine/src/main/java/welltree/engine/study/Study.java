package welltree.engine.study;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import welltree.engine.design.Area;
import welltree.engine.design.Constraints;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.drilling.Drilling;
import welltree.engine.drilling.DrillingOrders;
import welltree.engine.economics.CashBook;
import welltree.engine.economics.Economics;
import welltree.engine.economics.Returns;
import welltree.engine.field.GroupTarget;
import welltree.engine.field.Role;
import welltree.engine.field.Well;
import welltree.engine.geometry.Trajectory;
import welltree.engine.input.BadInputException;
import welltree.engine.risk.Aims;
import welltree.engine.risk.Ensemble;
import welltree.engine.risk.Performance;
import welltree.engine.risk.Steering;
import welltree.engine.risk.Valuation;
import welltree.engine.select.LayoutDistance;
import welltree.engine.select.SelectionSettings;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.SimulationRequest;
import welltree.engine.simulation.SimulatorVersion;
import welltree.engine.units.UnitSystem;

/**
 * Everything that decides a study's result, but for its reservoir model.
 *
 * @param units the deck's, in which designs and results are written
 * @param parallelism how many simulations the search keeps in flight; null to wait for each batch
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
    SelectionSettings selection,
    Drilling drilling,
    @Nullable Integer parallelism,
    List<GroupTarget> groups,
    Aims aims) {

  /** The key of a producer's limit among its {@link Well#variables}. */
  public static final String MAX_WATER_CUT = "max_water_cut";

  public Study {
    wells = List.copyOf(wells);
    levels = List.copyOf(levels);
    groups = List.copyOf(groups);
  }

  /** The well of this name, in any letter case. */
  public Well well(String wellName) {
    for (Well well : wells) {
      if (well.name().equalsIgnoreCase(wellName)) {
        return well;
      }
    }
    String known = wells.stream().map(Well::name).collect(joining(", "));
    throw new BadInputException(
        "The study has no well " + wellName + ". Its wells are " + known + ".");
  }

  /**
   * Every well where the study puts it. A range runs on the deck's own values where the deck's
   * operations are kept, and otherwise as open as the field's limits allow.
   */
  public Design baseCase() {
    Design base = drilledInOrder(everyWell(), drillingOrders().base());
    return wells.stream().allMatch(well -> well.deckSettings().isEmpty())
        ? FieldRates.limit(base, this)
        : base;
  }

  /**
   * As the base case, but with the optional wells that it has no room for, and without its limits.
   */
  public Design everyWell() {
    return new Starts(this).everyWell();
  }

  /** Every well as open as its range allows, whatever the deck's values and the field's limits. */
  public Design fullyOpen() {
    return new Starts(this).fullyOpen();
  }

  /** As {@link #fullyOpen}, with every kind of intervention that a plan may ask of a simulator. */
  public Design intervening() {
    return new Starts(this).intervening();
  }

  /**
   * The design that a search starts from in place of this one. It follows the deck only in steps
   * where no number could, and keeps to the wells' ranges and the field's limits.
   */
  public Design searchStart(Design design) {
    return new Starts(this).searchStart(design);
  }

  /** How many control steps have begun by the day of a what-if. */
  public int stepsPassed() {
    return schedule.controlStepsBefore(drilling.past().seconds());
  }

  /** The control step whose start is nearest to a day. */
  public int stepNearest(LocalDate day) {
    return IntStream.range(0, schedule.controlSteps())
        .boxed()
        .min(comparingLong(step -> Math.abs(dateOf(step).toEpochDay() - day.toEpochDay())))
        .orElseThrow();
  }

  /** The day on which a control step begins. */
  public LocalDate dateOf(int step) {
    return economics.accounts().dateAt(schedule.controlStepStart(step)).orElseThrow();
  }

  /**
   * How many control steps of a well have begun by the day of a what-if, and so keep their
   * settings.
   */
  public int stepsPassed(String well) {
    return drilling.past().running().contains(well) ? stepsPassed() : 0;
  }

  /** With the calendar on which the base case was drilled, whatever a what-if has made of it. */
  public Study forTheBaseCase() {
    return with(wells, constraints, drilling.unrestricted());
  }

  public DrillingOrders drillingOrders() {
    return new DrillingOrders(drilling, schedule.horizon());
  }

  /** A design with these wells drilled in this order, and without the others that need a rig. */
  public Design drilledInOrder(Design design, List<String> order) {
    return design
        .withWells(
            design.wells().stream()
                .filter(plan -> order.contains(plan.name()) || drilling.well(plan.name()).isEmpty())
                .toList())
        .numbered(order);
  }

  public Scenario scenario(Design design) {
    return new ScenarioWriter(this, design).scenario();
  }

  /** By control step. Empty for a range that the design leaves to the deck. */
  public Optional<List<Double>> targetsOf(GroupTarget group, Design design) {
    List<Double> fixed =
        group.range().isFixed()
            ? Collections.nCopies(schedule.controlSteps(), group.start())
            : null;
    return Optional.ofNullable(design.groups().getOrDefault(group.id(), fixed));
  }

  /** The simulations that value a design, one for each realization. */
  public List<SimulationRequest> runs(SimulatorVersion simulator, Design design) {
    Scenario scenario = scenario(design);
    return IntStream.range(0, ensemble.total())
        .mapToObj(index -> SimulationRequest.of(simulator, index, scenario))
        .toList();
  }

  /** Those of a design's {@link #runs} that the search uses. */
  public List<SimulationRequest> searchRuns(SimulatorVersion simulator, Design design) {
    Scenario scenario = scenario(design);
    return ensemble.searched().stream()
        .map(index -> SimulationRequest.of(simulator, index, scenario))
        .toList();
  }

  /** Takes the production of each of a design's {@link #runs}. */
  public Valuation value(Design design, List<Production> productions) {
    return value(design, productions, Steering.FIRM);
  }

  public Valuation value(Design design, List<Production> productions, Steering steering) {
    return aims.value(
        productions.stream().map(production -> performance(design, production)).toList(),
        ensemble,
        steering);
  }

  /** On one realization. */
  public Performance performance(Design design, Production production) {
    CashBook book = cashBooks(design, List.of(production)).get(0);
    return aims.performance(book.npv(), book.untilTheStop(), simulators.verifier() != null);
  }

  /** On one realization. */
  public double npv(Design design, Production production) {
    return cashBooks(design, List.of(production)).get(0).npv();
  }

  /** One for each of a design's productions. */
  public List<CashBook> cashBooks(Design design, List<Production> productions) {
    return cashBooks(economicsOf(design), design, productions);
  }

  /** Of all of a design's productions, or of one by itself. */
  public Returns returns(Design design, List<Production> productions) {
    Economics own = economicsOf(design);
    return Returns.of(
        cashBooks(own, design, productions),
        price ->
            ensemble
                .objective()
                .of(
                    cashBooks(own.atOilPrice(price), design, productions).stream()
                        .map(CashBook::npv)
                        .toList()));
  }

  private List<CashBook> cashBooks(Economics prices, Design design, List<Production> productions) {
    Map<String, Double> openings = drilling.openings(design);
    return productions.stream()
        .map(one -> new CashBook(prices, design, openings, one, drilling.past().seconds()))
        .toList();
  }

  /** The study's, with what a design pays for the depth of its paths and for its interventions. */
  public Economics economicsOf(Design design) {
    Map<String, Double> costs = new HashMap<>();
    trajectories(design)
        .forEach(
            (well, trajectory) ->
                costs.put(well, drilling.paths().costPerMetre() * trajectory.measuredDepth()));
    return new InterventionCosts(this, design)
        .addedTo(costs.isEmpty() ? economics : economics.plus(costs));
  }

  /** By the name of each of a design's wells that follows a path. */
  public Map<String, Trajectory> trajectories(Design design) {
    Map<String, Trajectory> trajectories = new LinkedHashMap<>();
    for (WellPlan plan : design.wells()) {
      plan.placement()
          .path()
          .ifPresent(
              path ->
                  trajectories.put(plan.name(), drilling.paths().trajectory(plan.name(), path)));
    }
    return trajectories;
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
    return movable(design).size();
  }

  public List<WellPlan> movable(Design design) {
    return design.wells().stream().filter(plan -> well(plan.name()).movable()).toList();
  }

  /** A design's movable wells, the first to be drilled first. */
  public List<WellPlan> movableInDrillingOrder(Design design) {
    Map<String, Double> openings = drilling.openings(design);
    return movable(design).stream()
        .sorted(comparingDouble(plan -> openings.getOrDefault(plan.name(), -1.0)))
        .toList();
  }

  /** With these wells pinned where they lie, and further areas to avoid. */
  public Study pinning(List<WellPlan> plans, List<Area> areas) {
    Design pinned = new Design(plans);
    return with(
        wells.stream()
            .map(
                well ->
                    pinned
                        .well(well.name())
                        .map(plan -> well.pinnedAt(plan.placement()))
                        .orElse(well))
            .toList(),
        constraints.avoiding(areas));
  }

  public Study withLevels(List<Level> others) {
    return new Study(
        name,
        seed,
        units,
        simulators,
        schedule,
        economics,
        ensemble,
        wells,
        constraints,
        others,
        cycles,
        selection,
        drilling,
        parallelism,
        groups,
        aims);
  }

  public Study with(Ensemble other) {
    return new Study(
        name,
        seed,
        units,
        simulators,
        schedule,
        economics,
        other,
        wells,
        constraints,
        levels,
        cycles,
        selection,
        drilling,
        parallelism,
        groups,
        aims);
  }

  public Study with(SimulatorSettings other) {
    return new Study(
        name,
        seed,
        units,
        other,
        schedule,
        economics,
        ensemble,
        wells,
        constraints,
        levels,
        cycles,
        selection,
        drilling,
        parallelism,
        groups,
        aims);
  }

  public Study with(List<Well> otherWells, Constraints otherConstraints) {
    return with(otherWells, otherConstraints, drilling);
  }

  public Study with(List<Well> otherWells, Constraints otherConstraints, Drilling otherDrilling) {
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
        selection,
        otherDrilling,
        parallelism,
        groups,
        aims);
  }
}
