package welltree.engine.design;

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

  /** Whether its {@link #setting} is exactly what the well runs on in a step. */
  public boolean hasNumber(int step, Well well) {
    return controls.get(step) instanceof ControlSetting.Target
        || (!well.deckSettings().isEmpty()
            && well.deckSettings().get(step).fit() == DeckSetting.Fit.EXACT);
  }

  /** The control of a step as a number: where it follows the deck, the one that comes closest. */
  public double setting(int step, Well well) {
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
}
