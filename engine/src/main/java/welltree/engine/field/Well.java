package welltree.engine.field;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import welltree.engine.units.UnitSystem;

/**
 * A well of the study and the freedom that optimizers have with it. Where the deck's own operations
 * are kept, what is null stays as the deck has it.
 *
 * @param rate in m³/s of what {@code mode} measures; null for a well run on pressure
 * @param bhp bottom-hole pressure in Pa: the limit if there is a rate, else the target
 * @param maxWaterCut the fraction beyond which a producer is shut for good; null for none
 * @param group the deck's group that a new well joins; null for none
 * @param deckSettings one for each control step if the base case runs this well's range on the
 *     deck's own values; else none
 * @param variables by its key in a design file, each further number that a plan chooses
 * @param conversion null for a well that keeps its role
 */
public record Well(
    String name,
    Role role,
    Siting siting,
    @Nullable Range rate,
    @Nullable Range bhp,
    @Nullable Double maxWaterCut,
    ControlMode mode,
    RateLimits limits,
    @Nullable String group,
    List<DeckSetting> deckSettings,
    Map<String, Variable> variables,
    Zoning zoning,
    @Nullable Conversion conversion) {

  public Well {
    if (rate != null && !rate.isFixed() && bhp != null && !bhp.isFixed()) {
      throw new IllegalArgumentException(name + " has a range for both its rate and its bhp");
    }
    mode = mode.of(role);
    deckSettings = List.copyOf(deckSettings);
    variables = Map.copyOf(variables);
  }

  /** That of its heel in the base case. */
  public Column column() {
    return siting.start().heelColumn();
  }

  public Bore bore() {
    return siting.bore();
  }

  public boolean movable() {
    return siting.movable();
  }

  public boolean followsPath() {
    return siting.start() instanceof WellPath;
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
    return new Well(
        name,
        role,
        siting,
        rate,
        bhp,
        maxWaterCut,
        mode,
        limits,
        group,
        settings,
        variables,
        zoning,
        conversion);
  }

  public Well with(Zoning otherZoning, @Nullable Conversion otherConversion) {
    return new Well(
        name,
        role,
        siting,
        rate,
        bhp,
        maxWaterCut,
        mode,
        limits,
        group,
        deckSettings,
        variables,
        otherZoning,
        otherConversion);
  }

  public Well pinnedAt(Placement place) {
    return new Well(
        name,
        role,
        siting.pinnedAt(place),
        rate,
        bhp,
        maxWaterCut,
        mode,
        limits,
        group,
        deckSettings,
        variables,
        zoning,
        conversion);
  }

  /** Whether a plan may convert it after it has produced. */
  public boolean isConvertible() {
    return conversion != null && !conversion.atDrilling();
  }

  /** Whether a plan chooses its role before it first flows. */
  public boolean hasEitherRole() {
    return conversion != null && conversion.atDrilling();
  }
}
