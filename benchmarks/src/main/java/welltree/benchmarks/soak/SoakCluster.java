package welltree.benchmarks.soak;

import static java.util.Objects.requireNonNull;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import welltree.actors.cluster.Keys;
import welltree.app.cli.Main;
import welltree.dashboard.api.ApiAddress;
import welltree.files.folder.FolderPaths;
import welltree.tests.harness.JournalInspector;
import welltree.tests.harness.Jvm;
import welltree.tests.harness.Jvms;
import welltree.tests.harness.Postgres;
import welltree.tests.harness.StandInStudy;

/** Three heads and two workers. Host 1 holds the study folder, and runs one study after another. */
public final class SoakCluster {
  public static final int HOSTS = 5;
  public static final int ITERATIONS = 40;

  static final int HEADS = 3;

  private static final int PORT = 7355;

  final VirtualNetwork network;
  final Postgres database;
  private final Jvms jvms;
  private final StandInStudy standIn;
  private final Path scratch;
  private final Path keys;
  private final Map<Integer, Jvm> nodes = new HashMap<>();
  private final List<Path> studies = new ArrayList<>();

  public SoakCluster(
      VirtualNetwork network, Postgres database, Jvms jvms, StandInStudy standIn, Path scratch)
      throws IOException {
    this.network = network;
    this.database = database;
    this.jvms = jvms;
    this.standIn = standIn;
    this.scratch = scratch;
    this.keys = Keys.create(scratch.resolve("keys")).folder();
    studies.add(scratch.resolve("study-1"));
  }

  Jvm node(int host) {
    return requireNonNull(nodes.get(host));
  }

  public List<Path> studies() {
    return List.copyOf(studies);
  }

  public JournalInspector inspector() throws IOException {
    return JournalInspector.of(studies.get(studies.size() - 1), database);
  }

  /** Starts whatever is not running, and waits until every node is a member. */
  public void restore() throws IOException {
    await("a whole cluster")
        .atMost(Jvm.PATIENCE)
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(500))
        .until(this::tend);
  }

  /** Waits until host 1 has seen its study to the end. */
  public void finish() throws IOException, InterruptedException {
    node(1).exitsWith(0);
  }

  private boolean tend() throws IOException {

    for (int host = 1; host <= HOSTS; host++) {
      Jvm node = nodes.get(host);
      if (node == null || !node.process().isAlive()) {
        if (host == 1 && node != null && node.process().exitValue() == 0) {
          studies.add(scratch.resolve("study-" + (studies.size() + 1)));
        }
        nodes.put(host, start(host));
      }
    }
    return members() == HOSTS;
  }

  /** The number of nodes that the queue knows, as host 1 reports it. */
  private int members() {
    try {
      ApiAddress contact =
          ApiAddress.in(new FolderPaths(studies.get(studies.size() - 1)))
              .orElseThrow(IOException::new);
      Process curl =
          new ProcessBuilder(
                  Stream.concat(
                          VirtualNetwork.on(1).stream(),
                          Stream.of(
                              "curl",
                              "-s",
                              "-m",
                              "5",
                              "-H",
                              "Authorization: Bearer " + contact.token(),
                              contact.url() + "/api/status"))
                      .toList())
              .start();
      return new ObjectMapper().readTree(curl.getInputStream()).at("/progress/queue/nodes").size();
    } catch (IOException notUpYet) {
      return 0;
    }
  }

  private Jvm start(int host) throws IOException {
    List<Object> arguments =
        new ArrayList<>(
            List.of(
                "--listen",
                VirtualNetwork.address(host) + ":" + PORT,
                "--keys",
                keys,
                "--slots",
                1));
    if (host <= HEADS) {
      arguments.addAll(List.of("--journal", database.url()));
    }
    List<String> command =
        host == 1
            ? standIn.run(studies.get(studies.size() - 1), ITERATIONS)
            : host <= HEADS
                ? List.of("node", "--head")
                : List.of("node", "--join", VirtualNetwork.address(host - 2) + ":" + PORT);
    return jvms.start(VirtualNetwork.on(host), Main.class, command, arguments);
  }
}
