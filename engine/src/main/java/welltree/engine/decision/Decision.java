package welltree.engine.decision;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Footprint;
import welltree.engine.field.Well;
import welltree.engine.input.Entry;
import welltree.engine.study.Level;
import welltree.engine.study.Study;

/**
 * One kind of decision: what a plan may choose, how that is searched, and how it is written down.
 */
public interface Decision {
  /** The kind of level that searches it. */
  Level.Variables level();

  /** How many variables it has in a study. */
  long variables(Study study);

  /** How to give a study some, as a clause. */
  String lack();

  /** Its variables as coordinates, with their moves and the distance between two designs. */
  SearchSpace space(Study study, Design start, Footprint footprint);

  /**
   * Its space on a level that searches other kinds too, and so may change the start in other ways.
   */
  default SearchSpace jointSpace(Study study, Design start, Footprint footprint) {
    return space(study, start, footprint);
  }

  /** One clause for each of its rules that a design breaks. */
  default List<String> violations(Design design, Study study, Footprint footprint) {
    return List.of();
  }

  /** Those that it takes under a well of a design file. */
  List<String> keys();

  /** One well's values for those keys, in the deck's units: numbers, text, nulls and lists. */
  Map<String, Object> write(WellPlan plan, Design design, Study study);

  /**
   * The design with what a design file says.
   *
   * @param entries by the name of each of the design's wells that the file has
   */
  Design read(Design design, Map<String, Entry> entries, StudyOnDeck onDeck);

  /** Refuses, at its entry, what no simulator could run in a design that has been read in full. */
  default void check(Design design, Map<String, Entry> entries, Study study) {}

  /** What a plan may choose for a well, in words, unless the table of wells says that. */
  default Optional<String> freedom(Well well) {
    return Optional.empty();
  }

  /** How it differs from one design to the next, as a clause; empty if it does not. */
  Optional<String> change(Design from, Design to, Study study);

  /**
   * As {@link #change}, but only what differs most, where all of it would be too much to take in.
   */
  default Optional<String> contrast(Design from, Design to, Study study) {
    return change(from, to, study);
  }
}
