package welltree.engine.simulation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import welltree.engine.field.Bore;
import welltree.engine.field.Column;
import welltree.engine.field.ControlMode;
import welltree.engine.field.Placement;
import welltree.engine.field.RateLimits;
import welltree.engine.field.Role;
import welltree.engine.field.Well;

/**
 * A well as it is to be simulated. If the deck has a well of this name with this column and bore,
 * it keeps the deck's connections; otherwise it is vertical, in the active cells of its layers.
 * Where the schedule {@linkplain Schedule#keepsDeck keeps the deck's operations}, whatever is null
 * stays as the deck has it.
 *
 * @param targets one for each control step
 * @param maxWaterCut the fraction beyond which a producer is shut for good; null for none
 * @param mode what the rate of a target measures
 * @param group the deck's group that a new well joins; null for none
 * @param asInDeck whether it is the deck's own well, even if that has another column or bore in
 *     this realization
 * @param opens the seconds from the forecast's start until a rig has finished it. It is shut until
 *     then. Null for a well that needs no rig
 * @param section where it is completed, in place of its column and layers, unless it is {@code
 *     asInDeck}; null for a well without a path
 */
public record ScheduledWell(
    String name,
    Role role,
    Column column,
    Bore bore,
    List<Target> targets,
    @Nullable Double maxWaterCut,
    ControlMode mode,
    RateLimits limits,
    @Nullable String group,
    boolean asInDeck,
    @Nullable Double opens,
    @Nullable CompletedSection section) {

  /**
   * How a well is run in one control step.
   *
   * @param rate in m³/s of what the well's mode measures; null to run on pressure
   * @param bhp in Pa: the limit if there is a rate, else the target; NaN for the deck's own
   */
  public record Target(@Nullable Double rate, double bhp) {
    public static final Target AS_IN_DECK = new Target(null, Double.NaN);

    public boolean setsBhp() {
      return !Double.isNaN(bhp);
    }
  }

  public ScheduledWell {
    targets = List.copyOf(targets);
    mode = mode.of(role);
  }

  /** A study's well in a place. */
  public static ScheduledWell of(
      Well well,
      Placement place,
      List<Target> targets,
      @Nullable Double maxWaterCut,
      @Nullable Double opens) {
    return new ScheduledWell(
        well.name(),
        well.role(),
        place.heelColumn(),
        well.bore(),
        targets,
        maxWaterCut,
        well.mode(),
        well.limits(),
        well.group(),
        well.siting().inDeck().contains(place),
        opens,
        place
            .path()
            .map(
                path ->
                    new CompletedSection(
                        path.heel(), path.toe(), well.siting().skin(), path.bends()))
            .orElse(null));
  }

  /** Whether its rate is of water injected or liquid produced. */
  public boolean hasUsualMode() {
    return mode == ControlMode.LIQUID.of(role);
  }

  /**
   * Whether it is a producer that a control step reopens after a rate of zero. It first gives back
   * the water that has crossflowed through it, so its water cut is not tested in that control
   * step's first report step.
   */
  public boolean cleansUpIn(int step) {
    return maxWaterCut != null && step > 0 && isIdleIn(step - 1) && !isIdleIn(step);
  }

  private boolean isIdleIn(int step) {
    Double rate = targets.get(step).rate();
    return rate != null && rate == 0;
  }

  public ScheduledWell named(String other) {
    return new ScheduledWell(
        other,
        role,
        column,
        bore,
        targets,
        maxWaterCut,
        mode,
        limits,
        group,
        asInDeck,
        opens,
        section);
  }
}
