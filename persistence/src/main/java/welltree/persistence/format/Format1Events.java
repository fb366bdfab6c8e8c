package welltree.persistence.format;

import java.util.ArrayList;
import java.util.List;
import welltree.engine.tree.Branch;
import welltree.engine.tree.Tree;
import welltree.persistence.study.StudyEvent;
import welltree.persistence.study.StudyState;

/** Adds to one study's events of format 1 the openings of branches, which that format left out. */
public final class Format1Events {
  private StudyState state = StudyState.EMPTY;

  /** Takes the study's events in order, and returns each with the openings that followed it. */
  public List<StudyEvent> withOpenings(StudyEvent event) {
    state = state.apply(event);
    List<StudyEvent> events = new ArrayList<>(List.of(event));
    Tree tree = state.tree();
    for (String id : tree.explorationIds()) {
      for (Branch branch :
          new Format1Openings(id, tree.exploration(id), tree.branchesOf(id)).next()) {
        StudyEvent opened = StudyEvent.BranchOpened.of(branch);
        state = state.apply(opened);
        events.add(opened);
      }
    }
    return events;
  }
}
