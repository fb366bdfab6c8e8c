package welltree.actors.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import welltree.engine.select.Selection;
import welltree.engine.tree.Branch;
import welltree.engine.tree.BranchPlanner;
import welltree.engine.tree.Tree;
import welltree.persistence.study.StudyEvent;
import welltree.persistence.study.StudyState;

/**
 * The events of one change to a study's tree, with the opening of each branch that it makes due.
 */
final class TreeEvents {
  private final List<StudyEvent> events = new ArrayList<>();
  private StudyState state;

  private TreeEvents(StudyState state) {
    this.state = state;
  }

  /** For an event that adds an exploration. */
  static List<StudyEvent> exploring(StudyState state, StudyEvent added) {
    TreeEvents change = new TreeEvents(state);
    change.add(added, Tree.explorationId(state.tree().explorations().size()));
    return change.events;
  }

  static List<StudyEvent> concluding(StudyState state, Branch branch, Selection selection) {
    TreeEvents change = new TreeEvents(state);
    change.add(new StudyEvent.BranchConcluded(branch.id(), selection), branch.exploration());
    return change.events;
  }

  /** Leaves no branch open under an id, not even one that the others' end has opened. */
  static List<StudyEvent> cancellingUnder(StudyState state, String id) {
    TreeEvents change = new TreeEvents(state);
    for (Optional<Branch> open = change.openUnder(id);
        open.isPresent();
        open = change.openUnder(id)) {
      change.add(new StudyEvent.BranchCancelled(open.get().id()), open.get().exploration());
    }
    return change.events;
  }

  private Optional<Branch> openUnder(String id) {
    return state.tree().branchesUnder(id).stream().filter(Branch::isOpen).findFirst();
  }

  private void add(StudyEvent event, String exploration) {
    apply(event);
    BranchPlanner.due(state.tree(), exploration)
        .forEach(branch -> apply(StudyEvent.BranchOpened.of(branch)));
  }

  private void apply(StudyEvent event) {
    state = state.apply(event);
    events.add(event);
  }
}
