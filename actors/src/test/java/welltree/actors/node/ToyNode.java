package welltree.actors.node;

import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.IntStream;
import welltree.actors.work.DeckCache;
import welltree.actors.work.SimulationRunner;
import welltree.actors.work.SimulatorFactory;
import welltree.engine.study.Study;
import welltree.engine.toy.ToyField;
import welltree.engine.tree.Exploration;
import welltree.persistence.journal.Journal;
import welltree.persistence.model.Footprints;
import welltree.persistence.query.StudyView;
import welltree.persistence.study.Model;

/** One node that runs a study of the toy field, with a real SQLite journal. */
final class ToyNode implements AutoCloseable {
  final Node node;
  private final Journal journal;
  private final StudyView view;

  /** Starts a new study. The deck of realization n is a file called n. */
  ToyNode(Path folder, Study study, int slots, SimulatorFactory simulators) throws Exception {
    this(
        Journal.embedded(Files.createTempDirectory(folder, "study").resolve("journal.db")),
        folder,
        slots,
        simulators);
    Model model =
        new Model(
            "deck",
            IntStream.range(0, study.ensemble().size()).mapToObj(Integer::toString).toList(),
            new Footprints(journal).store(ToyField.footprint()));
    study().create(model, Exploration.of(study, ToyField.footprint()));
  }

  private ToyNode(Journal journal, Path folder, int slots, SimulatorFactory simulators) {
    journal.prepare();
    this.journal = journal;
    this.node =
        Node.start(
            new NodeSettings(journal, null, null, false),
            new SimulationRunner(slots, simulators, new DeckCache(folder, Map.of("deck", folder))));
    this.view = new StudyView(journal, "toy");
  }

  /** Ends this node, and starts one with other simulators on the same journal. */
  ToyNode restartedWith(Path folder, SimulatorFactory simulators) {
    node.close();
    return new ToyNode(journal, folder, 2, simulators);
  }

  StudyClient study() {
    return node.study("toy");
  }

  StudyView untilIdle() {
    await().atMost(Duration.ofMinutes(2)).until(() -> !view.refresh().state().isRunning());
    return view;
  }

  StudyView resumed() throws Exception {
    study().resume();
    return untilIdle();
  }

  @Override
  public void close() {
    node.close();
    journal.close();
  }
}
