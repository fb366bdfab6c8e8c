package welltree.engine.decision;

import java.util.List;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Column;
import welltree.engine.field.Footprint;
import welltree.engine.field.WellPath;
import welltree.engine.geometry.Vector;
import welltree.engine.input.Entry;
import welltree.engine.study.Study;

/** A study, with what only its deck can tell about a well's place. */
public interface StudyOnDeck {
  Study study();

  Footprint footprint();

  /**
   * Refuses, at the entry, a column to which the well cannot be moved or in which it would not
   * flow.
   */
  void requireMovable(Entry entry, WellPlan well, Column column);

  /** Refuses, at the entry, a path that would not flow. Takes its heel, guide points and toe. */
  WellPath path(Entry entry, String well, List<Vector> targets);
}
