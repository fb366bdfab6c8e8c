package welltree.dashboard.handover;

import java.util.List;
import welltree.bridge.model.Reservoir;
import welltree.engine.design.Design;
import welltree.engine.study.Study;
import welltree.engine.tree.Solution;
import welltree.files.driller.WellSheet;
import welltree.files.driller.WellSheets;
import welltree.persistence.query.StudyView;
import welltree.persistence.study.StudyState;
import welltree.persistence.study.Verification;

/** A solution or the base case, with the study under whose terms it stands. */
public record ChosenPlan(Study study, Design design) {

  /**
   * {@code id} is a solution's, or {@link Verification#BASE_CASE}.
   *
   * @throws BadInputException if the study has no such plan
   */
  public static ChosenPlan of(StudyView view, String id) {
    StudyState state = view.state();
    if (id.equals(Verification.BASE_CASE)) {
      return new ChosenPlan(state.study(), state.study().baseCase());
    }
    Solution solution = state.tree().solution(id);
    return new ChosenPlan(state.tree().studyOf(solution), solution.design());
  }

  public List<WellSheet> wellsOn(Reservoir reservoir) {
    return WellSheets.of(study, design, reservoir);
  }
}
