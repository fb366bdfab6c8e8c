package welltree.engine.field;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import welltree.engine.units.UnitSystem;

/**
 * A well of the study and the freedom that optimizers have with it. Where the deck's own operations
 * are kept, what is null stays as the deck has it.
 *
 * @param column where it stands in the base case
 * @param rate in m³/s of what {@code mode} measures; null for a well run on pressure
 * @param bhp bottom-hole pressure in Pa: the limit if there is a rate, else the target
 * @param maxWaterCut the fraction beyond which a producer is shut for good; null for none
 * @param group the deck's group that a new well joins; null for none
 * @param deckColumn where it is the deck's own well in every realization; null if nowhere
 * @param deckSettings one for each control step if the base case runs this well's range on the
 *     deck's own values; else none
 * @param path null for a well that is vertical, or as the deck has it. With one, {@code column} is
 *     that of the heel, and the layers of {@code bore} do not count
 */
public record Well(
    String name,
    Role role,
    Column column,
    Bore bore,
    boolean movable,
    @Nullable Range rate,
    @Nullable Range bhp,
    @Nullable Double maxWaterCut,
    ControlMode mode,
    RateLimits limits,
    @Nullable String group,
    @Nullable Column deckColumn,
    List<DeckSetting> deckSettings,
    @Nullable PathSettings path) {

  public Well {
    if (rate != null && !rate.isFixed() && bhp != null && !bhp.isFixed()) {
      throw new IllegalArgumentException(name + " has a range for both its rate and its bhp");
    }
    mode = mode.of(role);
    deckSettings = List.copyOf(deckSettings);
  }

  /** A well whose rate is of water injected or liquid produced. */
  public Well(
      String name,
      Role role,
      Column column,
      Bore bore,
      boolean movable,
      @Nullable Range rate,
      Range bhp,
      @Nullable Double maxWaterCut) {
    this(
        name,
        role,
        column,
        bore,
        movable,
        rate,
        bhp,
        maxWaterCut,
        ControlMode.LIQUID,
        RateLimits.NONE,
        null,
        null,
        List.of(),
        null);
  }

  /** Whether the study sets its rate or its pressure. If not, the deck alone runs it. */
  public boolean hasControl() {
    return rate != null || bhp != null;
  }

  /** Whether a design's control values for this well are rates. If not, they are pressures. */
  public boolean controlsRate() {
    return rate != null && (bhp == null || bhp.isFixed());
  }

  /** The bounds of a design's control values for this well; fixed if it has no control. */
  public Range controlRange() {
    return requireNonNullElse(controlsRate() ? rate : bhp, Range.fixed(0));
  }

  /** The control value at which the well flows most. */
  public double fullyOpen() {
    return controlsRate() || role == Role.INJECTOR ? controlRange().max() : controlRange().min();
  }

  /** The size in SI of the unit in which files give this well's control values. */
  public double controlUnit(UnitSystem units) {
    return controlsRate() ? mode.unit(units) : units.pressure();
  }

  public Well withDeckSettings(List<DeckSetting> settings) {
    return with(column, movable, settings, path);
  }

  /** Takes the path there too, if the well follows one. */
  public Well pinnedAt(Column place, @Nullable WellPath along) {
    return with(
        place, false, deckSettings, path == null || along == null ? path : path.startingAt(along));
  }

  private Well with(
      Column place, boolean mayMove, List<DeckSetting> settings, @Nullable PathSettings otherPath) {
    return new Well(
        name,
        role,
        place,
        bore,
        mayMove,
        rate,
        bhp,
        maxWaterCut,
        mode,
        limits,
        group,
        deckColumn,
        settings,
        otherPath);
  }
}
