package welltree.actors.tree;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import welltree.engine.design.Design;
import welltree.engine.field.Footprint;
import welltree.engine.risk.Attainment;
import welltree.engine.risk.Steering;
import welltree.engine.select.Candidate;
import welltree.engine.select.Selection;
import welltree.engine.simulation.SimulationRequest;
import welltree.engine.study.Study;
import welltree.engine.tree.Branch;
import welltree.engine.tree.RealizationChoice;
import welltree.engine.tree.Tree;
import welltree.persistence.study.Failure;
import welltree.persistence.study.StudyEvent;
import welltree.persistence.study.StudyState;

/** The simulations of a study whose search uses only some of its realizations. */
record EnsembleEvaluations(String studyId, StudyState state) {
  private static final String LANE = "the choice of realizations";

  /** Runs the probes on every realization, and chooses by those that fail on none. */
  PlanEvaluation choice(Footprint footprint) {
    Study study = state.study();
    RealizationChoice choice = new RealizationChoice(state.tree().exploration(Tree.MAIN));
    // The base case's runs are on record. They are asked for so that there are always some.
    List<DesignRuns> designs =
        Stream.concat(Stream.of(study.baseCase()), choice.probes(footprint).stream())
            .map(design -> DesignRuns.of(study, state.searchSimulator(), design))
            .toList();
    return evaluation(
        study,
        LANE,
        designs,
        results -> {
          List<DesignRuns> probes =
              designs.stream().skip(1).filter(probe -> probe.failure(results).isEmpty()).toList();
          return new StudyEvent.RealizationsChosen(
              choice.among(
                  new RealizationChoice.Response(
                      study.baseCase(), requireNonNull(state.baseCase()).productions()),
                  probes.stream()
                      .map(
                          probe ->
                              new RealizationChoice.Response(
                                  probe.design(), probe.asBaseCase(results).productions()))
                      .toList()),
              runsOf(probes).map(SimulationRequest::key).toList());
        });
  }

  /**
   * Values a branch's plans on every realization. If all of them fail, the fault may not be theirs,
   * and the study pauses.
   */
  PlanEvaluation onAll(Branch branch, Selection selection) {
    Study study = state.tree().exploration(branch.exploration()).study();
    Map<Design, DesignRuns> byDesign = new HashMap<>();
    Function<Candidate, DesignRuns> runs =
        plan ->
            byDesign.computeIfAbsent(
                plan.design(), design -> DesignRuns.of(study, state.searchSimulator(), design));
    List<DesignRuns> plans = selection.representatives().stream().map(runs).toList();
    return evaluation(
        study,
        branch.id(),
        plans,
        results -> {
          List<Failure> failures =
              plans.stream().flatMap(plan -> failure(plan, results).stream()).toList();
          if (failures.size() == plans.size()) {
            return new StudyEvent.Paused(
                new Failure(
                    "No plan of %s runs on every realization. Mend the cause, or cancel that branch. %s"
                        .formatted(branch.id(), failures.get(0).cause()),
                    failures.get(0).simulation()));
          }
          return new StudyEvent.BranchValuedOnAll(
              branch.id(),
              selection
                  .keeping(plan -> runs.apply(plan).failure(results).isEmpty())
                  .valued(
                      plan ->
                          study.value(
                              plan.design(),
                              runs.apply(plan).asBaseCase(results).productions(),
                              steeringOf(plan))),
              runsOf(plans)
                  .filter(run -> study.ensemble().isUnseen(run.realization()))
                  .map(SimulationRequest::key)
                  .filter(key -> results.get(key) instanceof SimulationResult.Succeeded)
                  .toList(),
              failures);
        });
  }

  /** With the name of the realization, where the fault is one run's. */
  private static Optional<Failure> failure(DesignRuns plan, Map<String, SimulationResult> results) {
    return plan.failure(results)
        .map(
            why ->
                new Failure(
                    plan.runs().stream()
                            .filter(run -> run.key().equals(why.simulation()))
                            .findFirst()
                            .map(
                                run ->
                                    "On realization "
                                        + plan.study().ensemble().names().get(run.realization())
                                        + ": ")
                            .orElse("")
                        + why.cause(),
                    why.simulation()));
  }

  private static Steering steeringOf(Candidate plan) {
    Attainment attainment = plan.valuation().attainment();
    return attainment == null ? Steering.FIRM : attainment.steering();
  }

  private PlanEvaluation evaluation(
      Study study,
      String lane,
      List<DesignRuns> designs,
      Function<Map<String, SimulationResult>, StudyEvent> outcome) {
    return new PlanEvaluation(
        SimulationContext.of(studyId, state, study.simulators()),
        lane,
        runsOf(designs).toList(),
        outcome);
  }

  private static Stream<SimulationRequest> runsOf(List<DesignRuns> designs) {
    return designs.stream().flatMap(design -> design.runs().stream());
  }
}
