package welltree.engine.field;

/**
 * How a deck sets a well's control during one control step.
 *
 * @param nearest the value within the study's range that comes closest, in SI
 */
public record DeckSetting(double nearest, Fit fit) {
  /** How well that value stands for the deck's own. */
  public enum Fit {
    EXACT,
    /** The deck's values lie within the range, but change during the step or are not known. */
    VARYING,
    /** Some lie outside it, as when the deck sets no limit. */
    OUTSIDE
  }
}
