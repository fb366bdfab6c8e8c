package welltree.actors.tree;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import welltree.engine.rank.Reliance;
import welltree.engine.study.Study;
import welltree.engine.tree.Solution;
import welltree.persistence.study.Infill;
import welltree.persistence.study.StudyEvent;
import welltree.persistence.study.StudyState;

/**
 * The simulations that tell what a study's new wells are worth, and the work that its best plan
 * relies on. No search waits for them.
 */
record InfillEvaluations(SimulationContext context, StudyState state) {
  private static final String LANE = "the worth of the new wells";

  /**
   * The field without new wells, and each exploration's best plan without each of its own once that
   * plan is settled. A budget for the verifier is all kept for plans.
   */
  Stream<PlanEvaluation> due() {
    boolean addsWells = !state.study().aims().newWells().isEmpty();
    if (!addsWells && Reliance.most(state.study()) == 0) {
      return Stream.empty();
    }
    boolean verifies =
        state.verification().baseCase() != null
            && state.study().simulators().verifyBudget() == null;
    return Stream.concat(
        (verifies ? Stream.of(false, true) : Stream.of(false))
            .filter(byVerifier -> addsWells && state.infill().awaitsNoNewWells(byVerifier))
            .map(this::noNewWells),
        state.tree().explorationIds().stream()
            .filter(state.agenda()::isDone)
            .flatMap(id -> state.delivery().leader(id).stream())
            .filter(state.infill()::awaitsAdds)
            .map(this::adds));
  }

  private PlanEvaluation noNewWells(boolean byVerifier) {
    DesignRuns field =
        DesignRuns.of(
            state.study(),
            byVerifier ? state.verifier().orElseThrow() : state.searchSimulator(),
            Infill.withoutNewWells(state.study()));
    return new PlanEvaluation(
        context,
        byVerifier ? PlanEvaluation.VERIFICATION_LANE : LANE,
        field.runs(),
        results ->
            field
                .failure(results)
                .<StudyEvent>map(
                    why -> new StudyEvent.InfillFailed(Infill.noNewWells(byVerifier), why))
                .orElseGet(
                    () ->
                        new StudyEvent.NoNewWellsSimulated(field.asBaseCase(results), byVerifier)));
  }

  /**
   * The plan's own runs are on record, and are asked for so that one without new wells has some.
   */
  private PlanEvaluation adds(Solution solution) {
    Study study = state.tree().studyOf(solution);
    DesignRuns whole = DesignRuns.of(study, state.searchSimulator(), solution.design());
    Map<String, DesignRuns> without = new TreeMap<>();
    for (String well : study.aims().newWells()) {
      if (solution.design().well(well).isPresent()) {
        without.put(
            well, DesignRuns.of(study, state.searchSimulator(), solution.design().without(well)));
      }
    }
    for (Reliance work : Reliance.of(solution.design(), study)) {
      without.put(work.key(), DesignRuns.of(study, state.searchSimulator(), work.without()));
    }
    List<DesignRuns> all = Stream.concat(Stream.of(whole), without.values().stream()).toList();
    return new PlanEvaluation(
        context,
        LANE,
        all.stream().flatMap(design -> design.runs().stream()).toList(),
        results ->
            all.stream()
                .flatMap(design -> design.failure(results).stream())
                .findFirst()
                .<StudyEvent>map(why -> new StudyEvent.InfillFailed(solution.id(), why))
                .orElseGet(
                    () ->
                        new StudyEvent.NewWellsValued(
                            solution.id(),
                            without.entrySet().stream()
                                .collect(
                                    toMap(
                                        Map.Entry::getKey,
                                        well ->
                                            whole.valuation(results).npv()
                                                - well.getValue().valuation(results).npv())))));
  }
}
