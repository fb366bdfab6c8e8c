package welltree.persistence.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.engine.optimize.Point;
import welltree.engine.optimize.Proposal;
import welltree.engine.risk.Valuation;
import welltree.engine.search.Progress;
import welltree.engine.search.ScreenResults;
import welltree.engine.search.Task;
import welltree.engine.search.Trial;
import welltree.engine.select.Throughput;
import welltree.engine.simulation.Forecast;
import welltree.engine.study.Study;
import welltree.engine.toy.ToyField;
import welltree.engine.tree.Exploration;
import welltree.engine.tree.Tree;
import welltree.persistence.branch.BranchEvent;
import welltree.persistence.format.StoredForm;
import welltree.persistence.format.StreamIds;
import welltree.persistence.journal.ClusterStudies;
import welltree.persistence.journal.Journal;
import welltree.persistence.journal.Sql;
import welltree.persistence.study.BaseCase;
import welltree.persistence.study.Model;
import welltree.persistence.study.StudyEvent;

class StudyViewTest {
  private static final Study STUDY = ToyField.study(1, 5);
  private static final Forecast FORECAST = ToyField.simulate(STUDY.scenario(STUDY.baseCase()));

  private final Map<String, Integer> lengths = new HashMap<>();
  private Journal journal;
  private StudyView view;

  @BeforeEach
  void createAStudy(@TempDir Path folder) {
    journal = Journal.embedded(folder.resolve("journal.db"));
    journal.prepare();
    view = new StudyView(journal, "toy");
    Exploration main = Exploration.of(STUDY, ToyField.footprint());
    append(
        StreamIds.study("toy"),
        new StudyEvent.Created(new Model("deck", List.of("TOY.DATA"), "footprint"), main),
        new StudyEvent.BranchOpened("L", Tree.MAIN, null, Task.first(STUDY, 0, main.start())),
        new StudyEvent.BaseCaseSimulated(
            new BaseCase(List.of("base"), List.of(FORECAST), Duration.ZERO)));
  }

  @AfterEach
  void close() {
    journal.close();
  }

  private void append(String stream, Object... events) {
    journal.inTransaction(
        connection -> {
          for (Object event : events) {
            Sql.update(
                connection,
                """
                INSERT INTO event_journal (persistence_id, sequence_number, writer, event_ser_id,
                  event_ser_manifest, event_payload) VALUES (?, ?, '', 0, ?, ?)
                """,
                stream,
                lengths.merge(stream, 1, Integer::sum),
                StoredForm.typeOf(event.getClass()).manifest(),
                StoredForm.write(event));
          }
          return stream;
        });
  }

  private void appendBatch(Trial... trials) {
    append(
        StreamIds.branch("toy", "L"),
        new BranchEvent.BatchEvaluated(List.of(trials), List.of(), ScreenResults.NONE));
  }

  private static Trial valued(String key, double npv) {
    return new Trial.Valued(
        0,
        Proposal.ofIterate(Point.of(0.5)),
        List.of(key),
        Valuation.of(npv),
        0,
        STUDY.baseCase(),
        Throughput.UNKNOWN);
  }

  private static Trial failed(String key) {
    return new Trial.Failed(
        0, Proposal.ofIterate(Point.of(0.5)), List.of(key), List.of(key), "no licence");
  }

  @Test
  void aSimulationIsCountedAsRunOnceAndAsFailedOnlyUntilItSucceeds() {
    appendBatch(valued("base", 1), valued("a", 2), failed("b"), failed("c"));
    assertThat(view.refresh().counts()).isEqualTo(new SimulationCounts(2, 1, 2, 0));

    appendBatch(valued("a", 2), valued("b", 3));

    assertThat(view.refresh().counts()).isEqualTo(new SimulationCounts(3, 2, 1, 0));
    assertThat(view.failedSimulations()).containsExactly("c");
  }

  @Test
  void aHistoryOfSeveralPagesIsReadOnce() {
    append(
        StreamIds.branch("toy", "L"),
        IntStream.range(0, 450)
            .mapToObj(
                n ->
                    new BranchEvent.BatchEvaluated(
                        List.of(valued("key " + n, n)), List.of(), ScreenResults.NONE))
            .toArray());

    assertThat(view.refresh().refresh().history("L").iterations()).isEqualTo(450);
    assertThat(view.history("L").bestNpv()).hasValue(449);
  }

  @Test
  void aBranchsBestFromBeforeARestartIsForgotten() {
    appendBatch(valued("old", 9));
    append(StreamIds.branch("toy", "L"), new BranchEvent.Started(Progress.of(List.of(), "2")));
    appendBatch(valued("new", 4));

    assertThat(view.refresh().history("L").bestNpv()).hasValue(4);
  }

  @Test
  void aClusterCarriesAStudyUnlessItIsPausedOrFinished() {
    ClusterStudies studies = new ClusterStudies(journal);
    studies.add("toy");
    List<Boolean> carried = new ArrayList<>();

    for (StudyEvent event :
        List.of(
            new StudyEvent.Paused(null),
            new StudyEvent.BranchCancelled("L"),
            new StudyEvent.Resumed(),
            new StudyEvent.Finished())) {
      append(StreamIds.study("toy"), event);
      carried.add(studies.unfinished().contains("toy"));
    }

    assertThat(carried).containsExactly(false, false, true, false);
  }
}
