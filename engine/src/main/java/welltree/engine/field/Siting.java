package welltree.engine.field;

import java.util.Set;

/**
 * Where a study puts a well, and where plans may put it.
 *
 * @param start where it lies in the base case
 * @param inDeck where it is the deck's own well in every realization, with the deck's connections
 * @param lengths the bounds of a path's completed section, in metres
 * @param skin of a path's connections
 */
public record Siting(
    Placement start,
    Bore bore,
    boolean movable,
    Set<Placement> inDeck,
    Range lengths,
    double skin) {
  /** For a study that sets no bounds. */
  public static final Range ANY_LENGTH = new Range(1, Double.POSITIVE_INFINITY);

  public Siting {
    inDeck = Set.copyOf(inDeck);
  }

  /** Of a vertical well that is nowhere the deck's own. */
  public static Siting vertical(Column column, Bore bore, boolean movable) {
    return new Siting(new Placement.Vertical(column), bore, movable, Set.of(), ANY_LENGTH, 0);
  }

  public Siting asInDeckAt(Placement place) {
    return new Siting(start, bore, movable, Set.of(place), lengths, skin);
  }

  /** Whether the base case has the deck's own well. */
  public boolean startsAsInDeck() {
    return inDeck.contains(start);
  }

  Siting pinnedAt(Placement place) {
    return new Siting(place, bore, false, inDeck, lengths, skin);
  }
}
