package welltree.benchmarks.main;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import welltree.benchmarks.soak.Fault;
import welltree.benchmarks.soak.SoakCluster;
import welltree.benchmarks.soak.VirtualNetwork;
import welltree.engine.tree.Branch;
import welltree.files.folder.FolderPaths;
import welltree.persistence.query.StudyView;
import welltree.tests.harness.JournalInspector;
import welltree.tests.harness.Jvm;
import welltree.tests.harness.Jvms;
import welltree.tests.harness.Postgres;
import welltree.tests.harness.StandInStudy;

/** Deals a cluster faults drawn from a seed, and counts what they cost. Needs root, ip and curl. */
public final class SoakBenchmark {
  private static final String ISOLATED = "welltree.soak.isolated";
  private static final double RUN_SECONDS = 1;
  private static final int LONGEST_OUTAGE_SECONDS = 12;

  private static final List<Fault> FAULTS = List.of(Fault.values());

  private final SoakCluster cluster;
  private final Map<String, Map<String, Long>> seen = new HashMap<>();
  private final Map<Fault, Integer> survived = new EnumMap<>(Fault.class);
  private final List<Long> stalls = new ArrayList<>();

  private SoakBenchmark(SoakCluster cluster) {
    this.cluster = cluster;
  }

  /** Arguments: the number of faults (50) and the seed (1). */
  public static void main(String[] args) throws IOException, InterruptedException {
    if (!Boolean.getBoolean(ISOLATED)) {
      List<String> command = new ArrayList<>(List.of("unshare", "--net"));
      command.addAll(
          Jvms.java(
              List.of("-D" + ISOLATED + "=true", "-XX:TieredStopAtLevel=1"), SoakBenchmark.class));
      command.addAll(List.of(args));
      System.exit(new ProcessBuilder(command).inheritIO().start().waitFor());
    }
    int faults = args.length > 0 ? Integer.parseInt(args[0]) : 50;
    Random random = new Random(args.length > 1 ? Long.parseLong(args[1]) : 1);
    Path scratch = Files.createTempDirectory("welltree-soak");
    System.err.println("Logs are in " + scratch + ", and stay there if anything is lost.");
    if (!soak(faults, random, scratch)) {
      System.exit(1);
    }
    PathUtils.delete(scratch);
  }

  private static boolean soak(int faults, Random random, Path scratch)
      throws IOException, InterruptedException {
    StandInStudy standIn = StandInStudy.in(scratch);
    try (VirtualNetwork network = new VirtualNetwork(SoakCluster.HOSTS);
        Postgres database = Postgres.serveOn(VirtualNetwork.HUB);
        Jvms jvms = new Jvms(scratch, Jvms.QUICK_START)) {
      Path undisturbed = scratch.resolve("undisturbed");
      jvms.welltree(standIn.run(undisturbed, SoakCluster.ITERATIONS)).exitsWith(0);
      standIn.delay(RUN_SECONDS);

      SoakBenchmark soak =
          new SoakBenchmark(new SoakCluster(network, database, jvms, standIn, scratch));
      soak.cluster.restore();
      for (int number = 1; number <= faults; number++) {
        soak.deal(number, random);
      }
      standIn.delay(0);
      soak.cluster.finish();
      return soak.report(JournalInspector.answer(undisturbed), jvms, database);
    }
  }

  private void deal(int number, Random random) throws IOException, InterruptedException {
    Fault fault = FAULTS.get(random.nextInt(FAULTS.size()));
    int host = 1 + random.nextInt(SoakCluster.HOSTS);
    int outageMillis = random.nextInt(LONGEST_OUTAGE_SECONDS * 1000);
    boolean brief = random.nextInt(3) == 0;
    JournalInspector inspector = cluster.inspector();
    remember(inspector);

    long struck = System.currentTimeMillis();
    Fault.Cure cure = fault.strike(cluster, host);
    String stall = "";
    if (fault.leavesAMajority() && !brief) {
      OptionalLong millis = longestStall(inspector, struck);
      millis.ifPresent(stalls::add);
      stall =
          millis.isEmpty()
              ? ""
              : String.format(Locale.ROOT, ", moving again after %.1f s", millis.getAsLong() / 1e3);
    } else {
      Thread.sleep(outageMillis);
    }
    cure.apply();
    cluster.restore();
    awaitIterations(inspector, 1);
    survived.merge(fault, 1, Integer::sum);
    System.err.printf("%d: %s, host %d%s%n", number, fault, host, stall);
  }

  /** The longest time without a result, until every open branch is past what the fault held up. */
  private static OptionalLong longestStall(JournalInspector inspector, long struck) {
    awaitIterations(inspector, 2);
    List<Long> times =
        Stream.concat(
                Stream.of(struck),
                inspector.journaled().values().stream().filter(time -> time > struck))
            .sorted()
            .toList();
    return IntStream.range(1, times.size())
        .mapToLong(next -> times.get(next) - times.get(next - 1))
        .max();
  }

  private static void awaitIterations(JournalInspector inspector, int more) {
    StudyView view = inspector.view();
    Map<String, Integer> before =
        view.state().tree().openBranches().stream()
            .collect(
                Collectors.toMap(Branch::id, branch -> view.history(branch.id()).iterations()));
    await("the study to move")
        .atMost(Jvm.PATIENCE)
        .pollInterval(Duration.ofMillis(500))
        .until(
            () ->
                view.refresh().state().tree().openBranches().stream()
                    .allMatch(
                        branch ->
                            view.history(branch.id()).iterations()
                                >= before.getOrDefault(branch.id(), -more) + more));
  }

  private void remember(JournalInspector inspector) {
    seen.computeIfAbsent(inspector.studyId(), unused -> new HashMap<>())
        .putAll(inspector.journaled());
  }

  private boolean report(JsonNode expected, Jvms jvms, Postgres database) throws IOException {
    StringBuilder logs = new StringBuilder();
    for (Jvm jvm : jvms.all()) {
      logs.append(jvm.err());
    }
    int journaled = 0;
    int started = 0;
    long lost = 0;
    int wrong = 0;
    for (Path study : cluster.studies()) {
      JournalInspector inspector = JournalInspector.of(study, database);
      Map<String, Long> results = inspector.journaled();
      journaled += results.size();
      lost +=
          seen.getOrDefault(inspector.studyId(), Map.of()).entrySet().stream()
              .filter(once -> !results.entrySet().contains(once))
              .count();
      started += inspector.startedIn(logs + Files.readString(new FolderPaths(study).log())).size();
      wrong += JournalInspector.answer(study).equals(expected) ? 0 : 1;
    }
    Collections.sort(stalls);
    System.out.println(
        "Faults survived: "
            + survived.values().stream().mapToInt(Integer::intValue).sum()
            + " "
            + survived);
    System.out.println(
        "Studies finished: %s, of which unlike the undisturbed run: %s"
            .formatted(cluster.studies().size(), wrong));
    System.out.println("Results lost: " + lost);
    System.out.println(
        "Simulations: " + journaled + " journaled, " + (started - journaled) + " repeated");
    if (!stalls.isEmpty()) {
      System.out.printf(
          Locale.ROOT,
          "Longest time without a result after losing a node, over %d faults: median %.1f s, worst"
              + " %.1f s%n",
          stalls.size(),
          stalls.get(stalls.size() / 2) / 1e3,
          stalls.get(stalls.size() - 1) / 1e3);
    }
    return lost == 0 && wrong == 0;
  }
}
