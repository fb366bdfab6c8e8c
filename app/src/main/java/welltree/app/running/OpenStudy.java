package welltree.app.running;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import welltree.actors.node.Node;
import welltree.actors.node.NodeSettings;
import welltree.actors.node.StudyClient;
import welltree.actors.work.DeckCache;
import welltree.actors.work.QueueStatus;
import welltree.actors.work.SimulationRunner;
import welltree.app.slurm.SlurmFolder;
import welltree.app.slurm.WorkerJobs;
import welltree.dashboard.api.BranchRequest;
import welltree.dashboard.api.LiveStudy;
import welltree.dashboard.api.StudyControl;
import welltree.dashboard.page.Report;
import welltree.engine.tree.Exploration;
import welltree.engine.tree.Tree;
import welltree.files.folder.FolderPaths;
import welltree.files.folder.Manifest;
import welltree.files.folder.SlurmSettings;
import welltree.files.folder.StudyFolder;
import welltree.files.results.ResultFiles;
import welltree.files.results.ResultsReader;
import welltree.files.results.StudyProgress;
import welltree.files.results.StudyResults;
import welltree.files.results.Workload;
import welltree.persistence.journal.ClusterStudies;
import welltree.persistence.journal.Journal;
import welltree.persistence.model.Blobs;
import welltree.persistence.model.DeckArchive;
import welltree.persistence.query.StudyView;
import welltree.persistence.study.StudyState;

/** A study with its actors running in this process, which holds the folder's lock. */
public final class OpenStudy implements StudyControl, LiveStudy, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(OpenStudy.class);
  private static final Duration BETWEEN_WRITES = Duration.ofSeconds(30);

  private static final Duration BETWEEN_ROOM_TESTS = Duration.ofSeconds(10);

  private final StudyFolder folder;
  private final HostSettings hosting;
  private final Node node;
  private final StudyClient client;
  private final ResultFiles files;
  private final TimeLeft timeLeft = new TimeLeft();
  private final LiveCount liveCount = new LiveCount();

  /** Guards the view, the files and the estimate of the time left. */
  private final StudyView view;

  /** Orders requests against the end, so that none is accepted and then left undone. */
  private final Object door = new Object();

  private volatile @Nullable WorkerJobs workerJobs;
  private boolean ending;
  private StudyState written = StudyState.EMPTY;
  private long writtenNanos;
  private long roomTestedNanos = System.nanoTime();

  private OpenStudy(StudyFolder folder, HostSettings hosting, StudyView view, Node node) {
    this.folder = folder;
    this.hosting = hosting;
    this.view = view;
    this.node = node;
    this.client = node.study(folder.manifest().id());
    this.files = new ResultFiles(folder.paths());
  }

  /**
   * Starts the study's node, and creates the study in its journal if this is its first run.
   *
   * @param toWork whether the study is to be worked on, rather than just told something
   */
  public static OpenStudy open(StudyFolder stored, HostSettings wanted, boolean toWork)
      throws IOException, InterruptedException {
    Manifest manifest = wanted.recordedIn(stored.manifest());
    StudyFolder folder = stored.with(manifest);
    StudyView view = folder.read();
    folder.requireIntact();
    HostSettings hosting = wanted.joining(manifest);
    Exploration first =
        view.state().isCreated()
            ? view.state().tree().exploration(Tree.MAIN)
            : folder.firstExploration();
    if (toWork) {
      // A verifier that has gone missing since the study began costs a warning, not the search.
      hosting.requireAbleToRun(first.study().simulators().search(), null);
    }

    hosting.requireUsableAddresses();
    if (folder.journal().isOfEarlierFormat()) {
      folder.journal().prepare();
      view = folder.read();
    }
    if (!folder.journal().isShared()) {
      new Blobs(folder.journal()).requireRoom();
    }
    if (!manifest.equals(stored.manifest())) {
      folder.save();
    }
    OpenStudy study = new OpenStudy(folder, hosting, view, startNode(folder, hosting));
    try {
      if (!view.state().isCreated()) {
        study.client.create(manifest.model(), first);
      }
      return study;
    } catch (IOException | InterruptedException | RuntimeException e) {
      study.node.close();
      throw e;
    }
  }

  private static Node startNode(StudyFolder folder, HostSettings hosting) throws IOException {
    Journal journal = folder.journal();
    FolderPaths paths = folder.paths();
    String deck = folder.manifest().model().deck();
    if (hosting.network() != null) {
      DeckArchive.store(paths.deck(), deck, journal);
      new ClusterStudies(journal).add(folder.manifest().id());
    }
    DeckCache deckCache = new DeckCache(paths.runs().resolve("decks"), Map.of(deck, paths.deck()));
    return Node.start(
        new NodeSettings(
            journal, hosting.network(), HostSettings.confFolder(), !hosting.inLibrary()),
        new SimulationRunner(
            hosting.slots(), new LocalSimulators(paths.runs(), hosting.custom()), deckCache));
  }

  @Override
  public StudyResults status() throws InterruptedException {
    return look((read, results) -> results);
  }

  @Override
  public <T> T look(BiFunction<StudyView, StudyResults, T> reader) throws InterruptedException {
    QueueStatus queue = client.queueStatus().orElse(null);
    synchronized (view) {
      StudyProgress progress = StudyProgress.of(view.refresh());
      if (queue != null && view.state().hasCurrentBaseCase()) {
        progress =
            liveCount.of(
                progress, queue.reported().getOrDefault(view.state().searchSimulator().spec(), 0));
      }
      int slots = Math.max(1, queue == null ? hosting.slots() : queue.slots());
      writeResultsIfDue();
      StudyProgress live =
          progress.live(
              timeLeft.seconds(progress, view.state(), slots, System.nanoTime()),
              queue == null ? null : workload(queue));
      return reader.apply(view, ResultsReader.of(view, true).with(live));
    }
  }

  private Workload workload(QueueStatus queue) {
    WorkerJobs slurm = workerJobs;
    return new Workload(
        queue.waiting(),
        queue.running(),
        queue.nodes().stream()
            .map(load -> new Workload.NodeSlots(load.node(), load.slots(), load.busy()))
            .toList(),
        queue.stranded(),
        slurm == null ? null : slurm.jobs());
  }

  /** The jobs that the study is to have, not yet started. */
  WorkerJobs workerJobs(SlurmSettings settings) throws IOException {
    WorkerJobs jobs =
        new WorkerJobs(
            new SlurmFolder(folder),
            settings,
            requireNonNull(hosting.network()),
            NodeSettings.clusterConf(HostSettings.confFolder())
                .getDuration("welltree.slurm-poll-interval"),
            client,
            this::state);
    workerJobs = jobs;
    return jobs;
  }

  @Override
  public String branch(BranchRequest request) throws IOException, InterruptedException {
    synchronized (door) {
      requireOpen();
      return client.explore(request.requestId(), WhatIfs.resolve(request, folder, state()));
    }
  }

  @Override
  public List<String> cancel(String id) throws IOException, InterruptedException {
    synchronized (door) {
      requireOpen();
      return client.cancel(id);
    }
  }

  @Override
  public void pause() throws IOException, InterruptedException {
    client.pause();
  }

  @Override
  public void resume() throws IOException, InterruptedException {
    synchronized (door) {
      requireOpen();
      client.resume();
    }
  }

  public StudyState state() {
    synchronized (view) {
      return view.refresh().state();
    }
  }

  /** Whether a fatal error, such as a full heap, has ended the study's actors. */
  public boolean hasCrashed() {
    return node.hasCrashed();
  }

  /** Fails on a full disk, where the actors would wait for good. For one thread to call often. */
  public void requireRoom() {
    if (System.nanoTime() - roomTestedNanos > BETWEEN_ROOM_TESTS.toNanos()
        && !journal().isShared()) {
      new Blobs(journal()).requireRoom();
      roomTestedNanos = System.nanoTime();
    }
  }

  /** Returns true, and takes no request from then on, if the study is paused or finished. */
  boolean endIfIdle() {
    synchronized (door) {
      ending = !state().isRunning();
      return ending;
    }
  }

  /** Stops this process's part. Where other heads can carry the study, it goes on without it. */
  void interrupt(boolean drain) throws IOException, InterruptedException {
    if (drain && hosting.network() != null) {
      node.drain();
    }
    if (!isShared()) {
      client.pause();
    }
  }

  Journal journal() {
    return folder.journal();
  }

  boolean isShared() {
    return folder.manifest().isShared();
  }

  @Override
  public void close() throws IOException {
    node.close();
    synchronized (view) {
      try (folder) {
        view.refresh();
        writeResults(isShared());
      }
    }
  }

  /** Before any answer, so that whoever hears of a solution finds it in the files. */
  private void writeResultsIfDue() {
    boolean old =
        view.state().isRunning() && System.nanoTime() - writtenNanos > BETWEEN_WRITES.toNanos();
    try {
      if (old || !view.state().equals(written)) {
        writeResults(true);
      }
    } catch (IOException e) {
      if (!Thread.currentThread().isInterrupted()) {
        LOG.warn("The result files cannot be written: {}", e.toString());
      }
    }
  }

  private void writeResults(boolean attended) throws IOException {
    StudyResults results = ResultsReader.of(view, attended);
    Report.writeIfDue(folder, view, results);
    files.write(view, results);
    written = view.state();
    writtenNanos = System.nanoTime();
  }

  private void requireOpen() throws GoneException {
    if (ending) {
      throw new GoneException("The study's process is ending");
    }
  }
}
