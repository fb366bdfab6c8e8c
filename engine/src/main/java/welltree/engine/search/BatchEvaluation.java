package welltree.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import welltree.engine.optimize.Outcome;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.SimulationRequest;
import welltree.engine.study.Study;

/**
 * One batch while its results come in. It asks for further runs as earlier ones decide them. The
 * runs that it asks for in all, and its trials, are the same in whatever order it is answered.
 */
public final class BatchEvaluation {
  private final RunLedger ledger;
  private final List<Supplier<Optional<EvaluatedBatch>>> groups = new ArrayList<>();
  private final Map<Integer, EvaluatedBatch> finished = new TreeMap<>();
  private final boolean isStaged;

  BatchEvaluation(ProposedBatch batch, Appraisal appraisal) {
    Study study = appraisal.assignment().study();
    this.ledger = new RunLedger(study, appraisal.assignment().steering());
    this.isStaged =
        batch.groups().stream()
            .anyMatch(group -> group.racing() != null || group.screening() != null);
    RealizationRace race = new RealizationRace(ledger, study.ensemble().objective());
    for (ProposalGroup group : batch.groups()) {
      ProposalGroup.Screening screening = group.screening();
      groups.add(
          screening == null
              ? unscreened(group, appraisal, race)
              : new ScreenedGroup(group, screening, appraisal, race)::result);
    }
    advance();
  }

  /** The runs that it waits for now, by key. None means that it is complete. */
  public Map<String, SimulationRequest> missing() {
    return ledger.missing();
  }

  /** Takes the result of a {@linkplain #missing missing} run. */
  public void succeeded(String key, Production production) {
    ledger.succeeded(key, production);
    afterResult();
  }

  /** Takes the failure of the last attempt at a {@linkplain #missing missing} run. */
  public void failed(String key, String reason) {
    ledger.failed(key, reason);
    afterResult();
  }

  public EvaluatedBatch result() {
    if (finished.size() < groups.size()) {
      throw new IllegalStateException("The batch lacks " + missing().size() + " runs");
    }
    return new EvaluatedBatch(
        finished.values().stream().flatMap(group -> group.trials().stream()).toList(),
        finished.values().stream()
            .map(EvaluatedBatch::screened)
            .reduce(ScreenResults.NONE, ScreenResults::plus));
  }

  private void afterResult() {
    if (isStaged || missing().isEmpty()) {
      advance();
    }
  }

  private void advance() {
    for (int index = 0; index < groups.size(); index++) {
      finished.computeIfAbsent(index, open -> groups.get(open).get().orElse(null));
    }
  }

  private static Supplier<Optional<EvaluatedBatch>> unscreened(
      ProposalGroup group, Appraisal appraisal, RealizationRace race) {
    List<Experiment> designs =
        group.entries().stream()
            .map(entry -> appraisal.experiment(entry, appraisal.assignment().simulator()))
            .toList();
    Outcome.Evaluated incumbent = group.incumbent();
    return () ->
        race.of(designs, group.racing(), incumbent == null ? List.of() : incumbent.realizations())
            .map(all -> all.stream().map(it -> appraisal.trial(it, race.ledger())).toList())
            .map(trials -> new EvaluatedBatch(trials, ScreenResults.NONE));
  }
}
