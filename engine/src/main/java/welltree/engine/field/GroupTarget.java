package welltree.engine.field;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import welltree.engine.units.UnitSystem;

/**
 * What a group of wells, or the field, is to produce or inject together.
 *
 * @param id its key in a design: the group's name, and more if the group has several targets
 * @param ofVoidage whether it is a share of the reservoir volume that the group produces, and no
 *     rate
 * @param inDeck the value in its range that is nearest to the deck's own; null if the deck sets
 *     none
 */
public record GroupTarget(
    String id,
    String group,
    Role role,
    ControlMode mode,
    boolean ofVoidage,
    Range range,
    @Nullable Double inDeck) {
  /** Where a search begins. */
  public double start() {
    return requireNonNullElse(inDeck, range.max());
  }

  /** The size in SI of the unit in which files give its values. */
  public double unit(UnitSystem units) {
    return ofVoidage ? 1 : mode.unit(units);
  }
}
