package welltree.actors.tree;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import welltree.engine.simulation.SimulationRequest;
import welltree.persistence.study.StudyEvent;

/** A study's own evaluations that are due, with the results that have come in for them. */
final class OpenEvaluations {
  private final Map<String, SimulationResult> answers = new HashMap<>();
  private List<PlanEvaluation> due = List.of();

  /** The results so far are kept for those that still need them. */
  void replaceWith(List<PlanEvaluation> evaluations) {
    due = evaluations;
  }

  boolean isEmpty() {
    return due.isEmpty();
  }

  void forEachUnanswered(BiConsumer<PlanEvaluation, SimulationRequest> order) {
    for (PlanEvaluation evaluation : due) {
      evaluation.runs().stream()
          .filter(run -> !answers.containsKey(run.key()))
          .forEach(run -> order.accept(evaluation, run));
    }
  }

  /** Returns the event of each evaluation that this result completes. */
  List<StudyEvent> take(SimulationResult result) {
    answers.put(result.key(), result);
    List<StudyEvent> events = new ArrayList<>();
    List<PlanEvaluation> unfinished = new ArrayList<>();
    for (PlanEvaluation evaluation : due) {
      evaluation.eventFor(answers).ifPresentOrElse(events::add, () -> unfinished.add(evaluation));
    }
    due = unfinished;
    answers
        .keySet()
        .retainAll(
            unfinished.stream()
                .flatMap(evaluation -> evaluation.runs().stream())
                .map(SimulationRequest::key)
                .collect(toSet()));
    return events;
  }

  void clear() {
    answers.clear();
    due = List.of();
  }
}
