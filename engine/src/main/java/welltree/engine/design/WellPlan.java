package welltree.engine.design;

import java.util.List;
import org.jspecify.annotations.Nullable;
import welltree.engine.field.Column;
import welltree.engine.field.DeckSetting;
import welltree.engine.field.Well;

/**
 * Where one well stands and how it is run.
 *
 * @param controls one value for each control step, in SI: see {@link Well#controlsRate} and {@link
 *     #AS_IN_DECK}
 * @param order its place in the order of drilling, from 1; null if no rig drills it
 */
public record WellPlan(String name, Column column, List<Double> controls, @Nullable Integer order) {
  /** The control value of a step in which the well runs on the deck's own values. */
  public static final double AS_IN_DECK = Double.NaN;

  public WellPlan {
    controls = List.copyOf(controls);
  }

  /** Of a well that no rig drills. */
  public WellPlan(String name, Column column, List<Double> controls) {
    this(name, column, controls, null);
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

  public WellPlan at(Column place) {
    return new WellPlan(name, place, controls, order);
  }

  public WellPlan withControls(List<Double> values) {
    return new WellPlan(name, column, values, order);
  }

  public WellPlan withOrder(@Nullable Integer turn) {
    return new WellPlan(name, column, controls, turn);
  }
}
