package welltree.bridge.plan;

import java.util.List;
import welltree.bridge.deck.DeckRecord;

/** Rewrites the deck's records for one well that a plan completes otherwise. */
interface RecordEditor {
  /** What stands in place of a record that names the well. It is given them in the deck's order. */
  List<DeckRecord> edit(DeckRecord record, boolean inAction);
}
