package welltree.engine.design;

import java.util.List;
import welltree.engine.field.Column;

/**
 * Where one well stands and how it is run.
 *
 * @param controls one value for each control step, in SI: see {@link Well#controlsRate}
 */
public record WellPlan(String name, Column column, List<Double> controls) {
  public WellPlan {
    controls = List.copyOf(controls);
  }

  public WellPlan at(Column place) {
    return new WellPlan(name, place, controls);
  }

  public WellPlan withControls(List<Double> values) {
    return new WellPlan(name, column, values);
  }
}
