package welltree.actors.tree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import welltree.engine.rank.Delivery;
import welltree.engine.rank.FallbackPlanner;
import welltree.engine.risk.Valuation;
import welltree.engine.select.Selection;
import welltree.engine.study.Study;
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

  /** The part of a branch's selection that gains, on the realizations of the search. */
  static Selection gaining(StudyState state, Branch branch, Selection selection) {
    Study prices = state.tree().exploration(branch.exploration()).study();
    Valuation base = state.valueAt(prices, requireNonNull(state.baseCase()));
    return Delivery.gaining(selection, base.asSearched(), branch, state.tree().asSearched());
  }

  static List<StudyEvent> concluding(StudyState state, Branch branch, Selection delivered) {
    TreeEvents change = new TreeEvents(state);
    change.add(new StudyEvent.BranchConcluded(branch.id(), delivered), branch.exploration());
    return change.events;
  }

  /** For events that give plans new values, which may settle which of them is the best. */
  static List<StudyEvent> valuing(StudyState state, List<StudyEvent> values) {
    TreeEvents change = new TreeEvents(state);
    for (StudyEvent event : values) {
      if (event instanceof StudyEvent.BranchValuedOnAll valued) {
        // The branch may have been cancelled while its last run was on its way.
        state
            .tree()
            .branch(valued.branch())
            .filter(Branch::isOpen)
            .ifPresent(branch -> change.add(event, branch.exploration()));
      } else {
        change.apply(event);
      }
    }
    state.tree().explorationIds().forEach(change::openFallbacks);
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
    // Fallbacks that wait for the verifier would open under this id later.
    for (String exploration : state.tree().explorationIds()) {
      FallbackPlanner.due(change.state.delivery(), exploration)
          .filter(due -> state.tree().opening(List.of(due)).branchesUnder(id).contains(due))
          .ifPresent(
              due -> {
                change.apply(StudyEvent.BranchOpened.of(due));
                change.apply(new StudyEvent.BranchCancelled(due.id()));
              });
    }
    return change.events;
  }

  private Optional<Branch> openUnder(String id) {
    return state.tree().branchesUnder(id).stream().filter(Branch::isOpen).findFirst();
  }

  private void add(StudyEvent event, String exploration) {
    apply(event);
    BranchPlanner.due(state.tree().asSearched(), exploration)
        .forEach(branch -> apply(StudyEvent.BranchOpened.of(branch)));
    openFallbacks(exploration);
  }

  private void openFallbacks(String exploration) {
    state
        .agenda()
        .dueFallbacks(exploration)
        .ifPresent(branch -> apply(StudyEvent.BranchOpened.of(branch)));
  }

  private void apply(StudyEvent event) {
    state = state.apply(event);
    events.add(event);
  }
}
