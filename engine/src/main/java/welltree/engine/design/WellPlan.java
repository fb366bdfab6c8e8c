package welltree.engine.design;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import welltree.engine.field.Column;
import welltree.engine.field.DeckSetting;
import welltree.engine.field.Footprint;
import welltree.engine.field.Well;
import welltree.engine.field.WellPath;
import welltree.engine.geometry.Line;
import welltree.engine.geometry.Vector;

/**
 * Where one well stands and how it is run.
 *
 * @param controls one value for each control step, in SI: see {@link Well#controlsRate} and {@link
 *     #AS_IN_DECK}
 * @param order its place in the order of drilling, from 1; null if no rig drills it
 * @param path null unless the study gives the well one. Then {@code column} is that of the heel
 */
public record WellPlan(
    String name,
    Column column,
    List<Double> controls,
    @Nullable Integer order,
    @Nullable WellPath path) {
  /** The control value of a step in which the well runs on the deck's own values. */
  public static final double AS_IN_DECK = Double.NaN;

  public WellPlan {
    controls = List.copyOf(controls);
  }

  /** Of a well without a path that no rig drills. */
  public WellPlan(String name, Column column, List<Double> controls) {
    this(name, column, controls, null, null);
  }

  /** The well where its study puts it. */
  public static WellPlan of(Well well, List<Double> controls) {
    return new WellPlan(
        well.name(),
        well.column(),
        controls,
        null,
        well.path() == null ? null : well.path().start());
  }

  private boolean followsDeck(int step) {
    return controls.get(step).equals(AS_IN_DECK);
  }

  /** Whether its {@link #setting} is exactly what the well runs on in a step. */
  public boolean hasNumber(int step, Well well) {
    return !followsDeck(step)
        || (!well.deckSettings().isEmpty()
            && well.deckSettings().get(step).fit() == DeckSetting.Fit.EXACT);
  }

  /** The control of a step as a number: where it follows the deck, the one that comes closest. */
  public double setting(int step, Well well) {
    return followsDeck(step) && !well.deckSettings().isEmpty()
        ? well.deckSettings().get(step).nearest()
        : controls.get(step);
  }

  /** Those that it passes through, from the heel on. */
  public List<Column> columns() {
    return path == null ? List.of(column) : path.columns();
  }

  /** All that lies within so many cells of it, starting at the heel. */
  public List<Area> ground(double radiusInCells) {
    return columns().stream().map(centre -> new Area(centre, radiusInCells)).toList();
  }

  public boolean liesAs(WellPlan other) {
    return column.equals(other.column) && Objects.equals(path, other.path);
  }

  public boolean enters(List<Area> areas) {
    return columns().stream().anyMatch(own -> areas.stream().anyMatch(area -> area.contains(own)));
  }

  /** The least distance between the two completed sections, as seen from above. */
  public double metresTo(WellPlan other, Footprint footprint) {
    return path == null && other.path == null
        ? footprint.metresBetween(column, other.column)
        : onMap(footprint).mapDistanceTo(other.onMap(footprint));
  }

  private Line onMap(Footprint footprint) {
    Vector centre = footprint.shapes().centre(column);
    return path == null ? new Line(centre, centre) : path.line();
  }

  public WellPlan along(WellPath other) {
    return new WellPlan(name, other.heelColumn(), controls, order, other);
  }

  public WellPlan at(Column place) {
    return new WellPlan(name, place, controls, order, null);
  }

  public WellPlan withControls(List<Double> values) {
    return new WellPlan(name, column, values, order, path);
  }

  public WellPlan withOrder(@Nullable Integer turn) {
    return new WellPlan(name, column, controls, turn, path);
  }
}
