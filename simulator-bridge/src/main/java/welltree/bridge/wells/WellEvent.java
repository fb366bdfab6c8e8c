package welltree.bridge.wells;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import welltree.bridge.deck.DeckRecord;

/** A record that named a well, and what it did beyond changing the well's state. */
public record WellEvent(String well, DeckRecord cause, Set<Kind> kinds) {
  /** What a record does even where the schedule had it so already. */
  public enum Kind {
    OPENS,
    /** It is a whole control record, such as one of WCONPROD. */
    RESTATES_CONTROL,
    CHANGES_CONNECTIONS,
    OPENS_CONNECTIONS
  }

  static WellEvent between(WellState before, WellState after, String well, DeckRecord cause) {
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    if (cause.equals(after.statusSetBy()) && after.isOpen()) {
      kinds.add(Kind.OPENS);
    }
    if (WellControl.isSetBy(cause)) {
      kinds.add(Kind.RESTATES_CONTROL);
    }
    if (!after.isCompletedAs(before)) {
      kinds.add(Kind.CHANGES_CONNECTIONS);
    }
    if (cause.equals(after.perforations().lastOpenedBy())) {
      kinds.add(Kind.OPENS_CONNECTIONS);
    }
    return new WellEvent(well, cause, Collections.unmodifiableSet(kinds));
  }

  public boolean is(Kind kind) {
    return kinds.contains(kind);
  }
}
