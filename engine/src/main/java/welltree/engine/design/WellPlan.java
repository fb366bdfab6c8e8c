package welltree.engine.design;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import welltree.engine.field.Column;
import welltree.engine.field.ControlSetting;
import welltree.engine.field.DeckSetting;
import welltree.engine.field.Placement;
import welltree.engine.field.Well;

/**
 * Where one well lies and how it is run.
 *
 * @param controls one for each control step
 * @param order its place in the order of drilling, from 1; null if no rig drills it
 * @param values what it has chosen for the well's {@link Well#variables variables}, by their keys
 */
public record WellPlan(
    String name,
    Placement placement,
    List<ControlSetting> controls,
    @Nullable Integer order,
    Map<String, Double> values,
    Interventions interventions) {
  public WellPlan {
    controls = List.copyOf(controls);
    values = Map.copyOf(values);
  }

  /** The well where its study puts it. */
  public static WellPlan of(Well well, List<ControlSetting> controls) {
    return new WellPlan(
        well.name(), well.siting().start(), controls, null, Map.of(), Interventions.NONE);
  }

  /** The well as it is run in a control step: from its conversion on, that is the injector. */
  public Well wellIn(int step, Well well) {
    return injectsIn(step) ? requireNonNull(well.conversion()).injector() : well;
  }

  /** Whether it has been converted by a control step. */
  public boolean injectsIn(int step) {
    return converted() != null && step >= converted();
  }

  /** The control step from which it injects; null if it is never converted. */
  public @Nullable Integer converted() {
    return interventions.converted();
  }

  /** Whether its {@link #setting} is exactly what the well runs on in a step. */
  public boolean hasNumber(int step, Well well) {
    return injectsIn(step)
        || controls.get(step) instanceof ControlSetting.Target
        || (!well.deckSettings().isEmpty()
            && well.deckSettings().get(step).fit() == DeckSetting.Fit.EXACT);
  }

  /** The control of a step as a number: where it follows the deck, the one that comes closest. */
  public double setting(int step, Well well) {
    return injectsIn(step) ? injection(wellIn(step, well)).get(step) : ownSetting(step, well);
  }

  /** By control step, its target as this injector, whenever it is converted. */
  public List<Double> injection(Well injector) {
    return interventions.injection().isEmpty()
        ? Collections.nCopies(controls.size(), injector.fullyOpen())
        : interventions.injection();
  }

  /** By zone and then by control step, how far each of the well's zones is open. */
  public List<List<Double>> zones(Well well) {
    return interventions.zones().isEmpty()
        ? well.zoning().usual(controls.size())
        : interventions.zones();
  }

  /** As {@link #setting}, were the well never converted. */
  public double ownSetting(int step, Well well) {
    return controls
        .get(step)
        .orElse(
            well.deckSettings().isEmpty()
                ? well.fullyOpen()
                : well.deckSettings().get(step).nearest());
  }

  /** That of its heel. */
  public Column column() {
    return placement.heelColumn();
  }

  /** Those that it passes through, from the heel on. */
  public List<Column> columns() {
    return placement.columns();
  }

  /** All that lies within so many cells of it, starting at the heel. */
  public List<Area> ground(double radiusInCells) {
    return columns().stream().map(centre -> new Area(centre, radiusInCells)).toList();
  }

  public boolean liesAs(WellPlan other) {
    return placement.equals(other.placement);
  }

  public boolean enters(List<Area> areas) {
    return columns().stream().anyMatch(own -> areas.stream().anyMatch(area -> area.contains(own)));
  }

  public WellPlan at(Placement place) {
    return new WellPlan(name, place, controls, order, values, interventions);
  }

  /** As a vertical well. */
  public WellPlan at(Column column) {
    return at(new Placement.Vertical(column));
  }

  public WellPlan withControls(List<ControlSetting> settings) {
    return new WellPlan(name, placement, settings, order, values, interventions);
  }

  /** This well where it is, run as {@code other} is. */
  public WellPlan runAs(WellPlan other) {
    return new WellPlan(name, placement, other.controls, order, other.values, other.interventions);
  }

  public WellPlan withOrder(@Nullable Integer turn) {
    return new WellPlan(name, placement, controls, turn, values, interventions);
  }

  public WellPlan withValue(String variable, double value) {
    Map<String, Double> chosen = new HashMap<>(values);
    chosen.put(variable, value);
    return new WellPlan(name, placement, controls, order, chosen, interventions);
  }

  /** With one zone's openings, by control step. */
  public WellPlan withZone(int zone, List<Double> openings, Well well) {
    List<List<Double>> all = new ArrayList<>(zones(well));
    all.set(zone, openings);
    return with(
        interventions.withZones(
            all.equals(well.zoning().usual(controls.size())) ? List.of() : all));
  }

  /** Null for never. */
  public WellPlan convertedIn(@Nullable Integer step) {
    return with(interventions.withConversion(step, interventions.injection()));
  }

  /** Without effect on a well that is never converted. */
  public WellPlan withInjection(List<Double> targets, Well injector) {
    boolean fullyOpen = targets.stream().allMatch(target -> target == injector.fullyOpen());
    return with(interventions.withConversion(converted(), fullyOpen ? List.of() : targets));
  }

  public WellPlan shutIn(List<Integer> steps) {
    return with(interventions.withShutIn(steps));
  }

  private WellPlan with(Interventions others) {
    return new WellPlan(name, placement, controls, order, values, others);
  }
}
