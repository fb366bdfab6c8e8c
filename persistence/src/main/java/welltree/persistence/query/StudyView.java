package welltree.persistence.query;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import welltree.engine.design.Design;
import welltree.engine.search.Progress;
import welltree.engine.search.Trial;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.simulation.SimulatorVersion;
import welltree.engine.study.Study;
import welltree.engine.tree.Branch;
import welltree.engine.tree.Solution;
import welltree.persistence.branch.BranchEvent;
import welltree.persistence.branch.BranchState;
import welltree.persistence.format.Format1Events;
import welltree.persistence.format.StreamIds;
import welltree.persistence.journal.Journal;
import welltree.persistence.simulation.SimulationEvent;
import welltree.persistence.simulation.SimulationState;
import welltree.persistence.study.BaseCase;
import welltree.persistence.study.Failure;
import welltree.persistence.study.StudyEvent;
import welltree.persistence.study.StudyState;

/**
 * One study as far as its journal has been read. It reads a journal of an earlier format without
 * changing it, but must not be refreshed once that has been migrated. Not thread-safe.
 */
public final class StudyView {
  /** A simulator may word each warning differently, and nobody reads thousands. */
  private static final int MAX_WARNINGS = 20;

  private final Journal journal;
  private final String studyId;
  private final EventCursor<StudyEvent> studyEvents;
  private final Map<String, EventCursor<BranchEvent>> branchEvents = new HashMap<>();
  private final Map<String, BranchHistory> histories = new HashMap<>();

  /** Results ask for these at every update. The key is all that one depends on. */
  private final Map<List<?>, Outturn> outturns = new HashMap<>();

  private final Set<String> wholeBranches = new HashSet<>();
  private final Set<String> succeeded = new HashSet<>();
  private final Set<String> screened = new HashSet<>();
  private final Set<String> failed = new TreeSet<>();
  private final Set<String> warnings = new TreeSet<>();
  private final Format1Events format1 = new Format1Events();
  private int successfulRequests;
  private int overTheEnsemble;
  private StudyState state = StudyState.EMPTY;

  public StudyView(Journal journal, String studyId) {
    this.journal = journal;
    this.studyId = studyId;
    this.studyEvents = new EventCursor<>(StreamIds.study(studyId), StudyEvent.class);
  }

  /** Reads what is new, at a cost in proportion to that alone. */
  public StudyView refresh() {
    return journal.use(
        connection -> {
          // The study first: a branch that it shows as finished then has all its events.
          studyEvents.advance(
              connection,
              (event, format) ->
                  (format == 1 ? format1.withOpenings(event) : List.of(event))
                      .forEach(this::apply));
          for (Branch branch : state.tree().branches()) {
            readBranch(connection, branch);
          }
          return this;
        });
  }

  public StudyState state() {
    return state;
  }

  public BranchHistory history(String branch) {
    return histories.computeIfAbsent(branch, unused -> new BranchHistory());
  }

  public SimulationCounts counts() {
    return new SimulationCounts(
        succeeded.size(), successfulRequests - succeeded.size(), failed.size(), screened.size());
  }

  /** Those that chose the realizations of the search, and that valued plans on the others. */
  public int simulationsOverTheEnsemble() {
    return overTheEnsemble;
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The keys of the failed simulations, those that paused the study or were to verify it too. */
  public Set<String> failedSimulations() {
    Set<String> keys = new TreeSet<>(failed);
    Stream.of(
            Stream.ofNullable(state.activity().failure()),
            state.verification().failures().values().stream(),
            state.infill().failures().values().stream())
        .flatMap(failures -> failures)
        .flatMap(failure -> Stream.ofNullable(failure.simulation()))
        .forEach(keys::add);
    return keys;
  }

  /** A simulation's production and the logs of its failed attempts. */
  public SimulationState simulation(String key) {
    return replay(
        StreamIds.simulation(studyId, key),
        SimulationEvent.class,
        SimulationState.EMPTY,
        SimulationState::apply);
  }

  /** What the simulator of the search gave for a solution, by realization. */
  public List<Production> productions(Solution solution) {
    Study study = state.tree().studyOf(solution);
    return productions(
        solution, new SimulatorVersion(study.simulators().search(), solution.revision()));
  }

  /** What the verifier gave for a solution, by realization; none unless it has valued it. */
  public List<Production> verifiedProductions(Solution solution) {
    SimulatorSpec verifier = state.study().simulators().verifier();
    return verifier == null || !state.verification().npvs().containsKey(solution.id())
        ? List.of()
        : productions(solution, new SimulatorVersion(verifier, state.revisions().verifier()));
  }

  private List<Production> productions(Solution solution, SimulatorVersion simulator) {
    Study study = state.tree().studyOf(solution);
    return study.runs(simulator, solution.design()).stream()
        .map(run -> requireNonNull(simulation(run.key()).result()).forecast().production())
        .toList();
  }

  /** Of its {@link #productions}. */
  public Outturn outturn(Solution solution) {
    return outturns.computeIfAbsent(
        List.of(solution), unread -> outturn(solution, productions(solution)));
  }

  /** Of its {@link #verifiedProductions}. */
  public Optional<Outturn> verifiedOutturn(Solution solution) {
    return Optional.ofNullable(state.verification().npvs().get(solution.id()))
        .map(
            npv ->
                outturns.computeIfAbsent(
                    List.of(solution, npv),
                    unread -> outturn(solution, verifiedProductions(solution))));
  }

  /** Of the study's own base case, at the prices and limits of a what-if or at its own. */
  public Outturn outturn(Study prices, BaseCase simulated) {
    return outturn(prices, state.study().baseCase(), simulated);
  }

  /** Likewise of a design that stands beside the base case. */
  public Outturn outturn(Study prices, Design design, BaseCase simulated) {
    return outturns.computeIfAbsent(
        List.of(
            prices.economics(), prices.aims(), prices.ensemble(), design, simulated.simulations()),
        unread -> Outturn.of(prices.forTheBaseCase(), design, simulated.productions()));
  }

  private Outturn outturn(Solution solution, List<Production> productions) {
    return Outturn.of(state.tree().studyOf(solution), solution.design(), productions);
  }

  /** A branch's search as it stands; empty if it has not begun. */
  public Optional<Progress> progress(String branch) {
    return Optional.ofNullable(
        replay(
                StreamIds.branch(studyId, branch),
                BranchEvent.class,
                BranchState.EMPTY,
                BranchState::apply)
            .progress());
  }

  private <S, E> S replay(String stream, Class<E> type, S empty, BiFunction<S, E, S> apply) {
    return journal.use(
        connection -> {
          AtomicReference<S> replayed = new AtomicReference<>(empty);
          new EventCursor<>(stream, type)
              .advance(
                  connection,
                  (event, format) -> replayed.updateAndGet(before -> apply.apply(before, event)));
          return requireNonNull(replayed.get());
        });
  }

  private void readBranch(Connection connection, Branch branch) throws SQLException, IOException {
    if (wholeBranches.contains(branch.id())) {
      return;
    }
    branchEvents
        .computeIfAbsent(
            branch.id(), id -> new EventCursor<>(StreamIds.branch(studyId, id), BranchEvent.class))
        .advance(connection, (event, format) -> apply(branch.id(), event));
    if (branch.status() == Branch.Status.FINISHED) {
      wholeBranches.add(branch.id());
    }
  }

  private void apply(StudyEvent event) {
    state = state.apply(event);
    if (event instanceof StudyEvent.BaseCaseSimulated simulated) {
      count(simulated.baseCase());
    } else if (event instanceof StudyEvent.Revalued revalued) {
      count(revalued.baseCase());
    } else if (event instanceof StudyEvent.RealizationsChosen chosen) {
      chosen.simulations().forEach(this::countSuccess);
      overTheEnsemble += chosen.simulations().size();
    } else if (event instanceof StudyEvent.BranchValuedOnAll valued) {
      valued.simulations().forEach(this::countSuccess);
      overTheEnsemble += valued.simulations().size();
      for (Failure failure : valued.failures()) {
        Optional.ofNullable(failure.simulation()).ifPresent(failed::add);
        warnings.add("A plan of " + valued.branch() + " is not delivered. " + failure.cause());
      }
    } else if (event instanceof StudyEvent.BaseCaseVerified verified) {
      verified.baseCase().forecasts().forEach(forecast -> warn(forecast.warnings()));
    }
  }

  private void apply(String branch, BranchEvent event) {
    if (event instanceof BranchEvent.Started started) {
      history(branch).begin(started.beginning());
    } else if (event instanceof BranchEvent.BatchesProposed proposed) {
      proposed.batches().forEach(history(branch)::add);
    } else if (event instanceof BranchEvent.BatchEvaluated batch && history(branch).isSurveying()) {
      List<String> runs = batch.trials().stream().flatMap(it -> it.simulations().stream()).toList();
      screened.addAll(runs);
      history(branch).addSurveyed(runs.size());
    } else if (event instanceof BranchEvent.BatchEvaluated batch) {
      screened.addAll(batch.screened().simulations());
      history(branch).add(batch.trials());
      warn(batch.warnings());
      for (Trial trial : batch.trials()) {
        for (String simulation : trial.simulations()) {
          if (!(trial instanceof Trial.Failed failure && failure.failures().contains(simulation))) {
            countSuccess(simulation);
          } else if (!succeeded.contains(simulation)) {
            failed.add(simulation);
          }
        }
      }
    }
  }

  private void count(BaseCase baseCase) {
    baseCase.simulations().forEach(this::countSuccess);
    baseCase.forecasts().forEach(forecast -> warn(forecast.warnings()));
  }

  private void countSuccess(String simulation) {
    successfulRequests++;
    succeeded.add(simulation);
    failed.remove(simulation);
  }

  private void warn(List<String> more) {
    for (String warning : more) {
      if (warnings.size() < MAX_WARNINGS) {
        warnings.add(warning);
      }
    }
  }
}
