package welltree.benchmarks.load;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import welltree.actors.cluster.ClusterNetwork;
import welltree.actors.node.Node;
import welltree.actors.node.NodeSettings;
import welltree.actors.node.StudyClient;
import welltree.actors.work.DeckCache;
import welltree.actors.work.SimulationRunner;
import welltree.engine.tree.Exploration;
import welltree.engine.tree.Tree;
import welltree.engine.tree.WhatIf;
import welltree.files.folder.NewStudy;
import welltree.files.folder.StudyFolder;
import welltree.files.results.ResultFiles;
import welltree.files.results.ResultsReader;
import welltree.files.study.LoadedStudy;
import welltree.files.study.StudyFile;
import welltree.persistence.journal.Journal;
import welltree.persistence.model.DeckArchive;
import welltree.persistence.query.StudyView;
import welltree.persistence.study.Model;
import welltree.tests.harness.StandInStudy;

/**
 * A real study folder whose designs and profiles are as large as the Egg study's, on a head here.
 */
public final class LoadStudy implements AutoCloseable {
  private static final Duration POLL = Duration.ofMillis(500);
  private static final int POLLS_PER_WRITE = 60;

  private final StudyFolder folder;
  private final LoadedStudy loaded;
  private final Node node;
  private final StudyView view;
  private int polls;

  /** Starts a study with one branch of SPSA on 90 controls. */
  public LoadStudy(
      Path scratch, int iterations, int pairs, int slots, @Nullable ClusterNetwork network)
      throws IOException, InterruptedException {
    List<String> overrides = new ArrayList<>(StandInStudy.in(scratch).overrides(1));
    overrides.add(
        "schedule={operations: study, horizon: 3600 days, control-steps: 30, report-step: 30 days}");
    overrides.add(
        "levels=[{optimize: controls, optimizer: spsa, iterations: %d, pairs: %d}]"
            .formatted(iterations, pairs));
    loaded = StudyFile.read(StandInStudy.EXAMPLE, overrides);
    folder =
        new NewStudy(StandInStudy.EXAMPLE, overrides, loaded, null, null)
            .settleIn(NewStudy.claim(scratch.resolve("study")));
    Journal journal = folder.journal();
    Model model = folder.manifest().model();
    DeckArchive.store(folder.paths().deck(), model.deck(), journal);
    DeckCache deckCache = new DeckCache(scratch, Map.of(model.deck(), folder.paths().deck()));
    node =
        Node.start(
            new NodeSettings(journal, network, null, false),
            new SimulationRunner(
                slots, (spec, deck) -> new WaitingSimulator(Duration.ZERO), deckCache));
    view = new StudyView(journal, folder.manifest().id());
    client().create(model, Exploration.of(loaded.study(), loaded.footprint()));
  }

  /** Adds a branch like the first, with random numbers of its own. */
  public void addBranch() throws IOException, InterruptedException {
    WhatIf again =
        new WhatIf(
            null, List.of(), List.of(), List.of(), List.of(), null, null, List.of(), "again");
    Tree tree = view.refresh().state().tree();
    client()
        .explore(
            UUID.randomUUID().toString(),
            again.toExploration(tree, loaded.footprint(), Map.of(), unused -> loaded.study()));
  }

  public StudyClient client() {
    return node.study(folder.manifest().id());
  }

  /** Returns how many simulations have run, once that is at least {@code count}. */
  public int awaitSimulations(int count) throws IOException, InterruptedException {
    watchUntil(() -> view.counts().run() >= count);
    return view.counts().run();
  }

  public void watchFor(Duration time) throws IOException, InterruptedException {
    long end = System.nanoTime() + time.toNanos();
    watchUntil(() -> System.nanoTime() - end > 0);
  }

  /** Asks, reads and writes what the running command does, and so bears that cost too. */
  private void watchUntil(BooleanSupplier done) throws IOException, InterruptedException {
    ResultFiles files = new ResultFiles(folder.paths());
    while (!done.getAsBoolean()) {
      Thread.sleep(POLL.toMillis());
      client().queueStatus();
      view.refresh();
      if (++polls % POLLS_PER_WRITE == 0) {
        files.write(view, ResultsReader.of(view, true));
      }
    }
  }

  public Path root() {
    return folder.paths().root();
  }

  @Override
  public void close() {
    node.close();
  }
}
