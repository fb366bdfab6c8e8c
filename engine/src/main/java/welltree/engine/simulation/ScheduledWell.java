package welltree.engine.simulation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import welltree.engine.field.Bore;
import welltree.engine.field.Column;
import welltree.engine.field.Role;

/**
 * A well as it is to be simulated. If the deck has a well of this name with this column and bore,
 * it keeps the deck's connections; otherwise it is vertical, in the active cells of its layers.
 *
 * @param targets one for each control step
 * @param maxWaterCut the fraction beyond which a producer is shut for good; null for none
 */
public record ScheduledWell(
    String name,
    Role role,
    Column column,
    Bore bore,
    List<Target> targets,
    @Nullable Double maxWaterCut) {

  /**
   * How a well is run in one control step.
   *
   * @param rate water injected or liquid produced, in surface m³/s; null to run on pressure
   * @param bhp in Pa: the limit if there is a rate, else the target
   */
  public record Target(@Nullable Double rate, double bhp) {}

  public ScheduledWell {
    targets = List.copyOf(targets);
  }
}
