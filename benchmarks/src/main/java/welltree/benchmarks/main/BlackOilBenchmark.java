package welltree.benchmarks.main;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.FutureTask;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import welltree.bridge.external.ExternalSimulator;
import welltree.bridge.model.Reservoir;
import welltree.builtin.simulator.BuiltinSimulator;
import welltree.engine.simulation.Forecast;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.Simulator;
import welltree.engine.simulation.SimulatorSpec;
import welltree.tests.reference.ReferenceStudy;

/**
 * Runs public decks as they are on the built-in simulator and on Flow, one thread each, and prints
 * a Markdown table of CPU time, memory and error. Flow runs twice: as it comes, for the error, and
 * at its fastest. Arguments, all optional: the names of the decks, and {@code --no-flow}.
 */
public final class BlackOilBenchmark {
  static final String DROGON = "drogon/realization-0/iter-0/eclipse/model/FORECAST.DATA";

  private static final List<String> DECKS =
      List.of(
          "spe1/SPE1CASE1.DATA",
          "spe9/SPE9.DATA",
          "opm_aquifer/2D_OW_CTAQUIFER.DATA",
          "opm_model2_history/0_BASE_MODEL2.DATA",
          "opm_model2/0A4_GRCTRL_LRAT_LRAT_GGR_BASE_MODEL2_MSW_ALL.DATA",
          "opm_model2_more/7_HYSTERESIS_MODEL2.DATA",
          "opm_model2_more/0B_WELPI_MODEL2.DATA",
          "opm_model2_more/9_3B_GINJ_GAS_EXPORT_STW.DATA",
          "opm_actions/ACTIONX_M1.DATA",
          "opm_actions/UDQ_WCONPROD.DATA",
          "opm_aicd/BASE_MSW_WSEGAICD.DATA",
          "opm_stone2/STONE2_MOD1.DATA",
          "opm_wtest/wecon_qo_min/MIN_QOIL_1.DATA",
          "reek/model/2_R001_REEK-0.DATA",
          "opm_model3/1_STDWELL_MODEL3.DATA",
          "opm_model4/MOD4_GRP.DATA",
          "opm_model6/0_BASE_MODEL6.DATA",
          DROGON);

  /** The quickest of the solvers and tolerances that were tried on Drogon. */
  static final List<String> FASTEST_FLOW =
      List.of(
          "--tolerance-cnv=0.5",
          "--tolerance-mb=1e-4",
          "--newton-min-iterations=1",
          "--newton-max-iterations=10");

  private static final int REPEATS = 3;
  private static final long MILLISECONDS_BETWEEN_SAMPLES = 500;

  /** Linux counts a process's times in these. */
  private static final double TICKS_PER_SECOND = 100;

  private record FlowRun(Production production, double seconds) {}

  private BlackOilBenchmark() {}

  public static void main(String[] args) throws Exception {
    List<String> names = Arrays.stream(args).filter(word -> !word.startsWith("--")).toList();
    boolean withFlow = !List.of(args).contains("--no-flow");
    System.out.println(
        "| Deck | Load | Memory a run | Built-in | Flow | Flow at its fastest | Times faster | Worst well | Oil | Gas | Water |");
    System.out.println("|---|---|---|---|---|---|---|---|---|---|---|");
    for (String deck : DECKS) {
      String name = deck.substring(0, deck.indexOf('/'));
      if (names.isEmpty() || names.contains(name)) {
        System.out.println(
            "| " + label(deck) + " | " + measure(ReferenceStudy.thirdPartyDeck(deck), withFlow));
      }
    }
  }

  /** Its folder, and its file where that holds several. */
  private static String label(String deck) {
    String folder = deck.substring(0, deck.indexOf('/'));
    boolean alone = DECKS.stream().filter(other -> other.startsWith(folder + "/")).count() == 1;
    return alone ? folder : deck.replace(".DATA", "");
  }

  private static String measure(Path deck, boolean withFlow) throws Exception {
    double start = ownSeconds();
    Reservoir reservoir = Reservoir.read(deck);
    Simulator builtin = BuiltinSimulator.of(reservoir);
    double load = ownSeconds() - start;
    double horizon = reservoir.schedule().duration();
    Scenario asItIs =
        new Scenario(
            new Schedule(
                Schedule.Start.INITIAL_STATE, horizon, 1, horizon, Schedule.Operations.DECK, null),
            List.of(),
            List.of());

    // This run also warms the JIT up, as the first of a study's many runs do.
    FutureTask<Forecast> first = new FutureTask<>(() -> builtin.simulate(asItIs));
    double megabytes = megabytesHeldBy(first);
    Production ours = first.get().production();
    double[] seconds = new double[REPEATS];
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      start = ownSeconds();
      builtin.simulate(asItIs);
      seconds[repeat] = ownSeconds() - start;
    }
    Arrays.sort(seconds);
    double median = seconds[REPEATS / 2];
    String cost =
        String.format(
            Locale.ROOT, "%.1f s | %.0f MB | %.2f s | ", load, Math.ceil(megabytes), median);
    if (!withFlow) {
      return cost + "not run | | | | | | |";
    }
    FlowRun usual = onFlow(reservoir, asItIs, List.of());
    double fastest = Math.min(usual.seconds(), onFlow(reservoir, asItIs, FASTEST_FLOW).seconds());
    return cost
        + String.format(
            Locale.ROOT,
            "%.1f s | %.1f s | %.0f | %s | %s | %s | %s |",
            usual.seconds(),
            fastest,
            fastest / median,
            worstWell(ours, usual.production()),
            error(ours, usual.production(), Production.Totals::oil),
            error(ours, usual.production(), Production.Totals::gas),
            error(ours, usual.production(), Production.Totals::water));
  }

  private static FlowRun onFlow(Reservoir reservoir, Scenario scenario, List<String> options)
      throws Exception {
    Path folder = Files.createTempDirectory("welltree-benchmark");
    SimulatorSpec spec =
        SimulatorSpec.of(SimulatorSpec.Kind.FLOW)
            .calling(
                null,
                Stream.concat(Stream.of("--parsing-strictness=low"), options.stream()).toList());
    double start = childrenSeconds();
    Production production =
        ExternalSimulator.of(spec, reservoir, folder).simulate(scenario).production();
    double seconds = childrenSeconds() - start;
    PathUtils.delete(folder);
    return new FlowRun(production, seconds);
  }

  /** The largest error in oil among the wells that give over a twentieth of the field's. */
  private static String worstWell(Production ours, Production flow) {
    double worst =
        flow.wells().entrySet().stream()
            .filter(well -> well.getValue().oil() > flow.atHorizon().oil() / 20)
            .map(
                well ->
                    ours.wells().getOrDefault(well.getKey(), Production.WellTotals.NONE).oil()
                            / well.getValue().oil()
                        - 1)
            .max(Comparator.comparingDouble(Math::abs))
            .orElse(0.0);
    return String.format(Locale.ROOT, "%+.1f%%", 100 * worst);
  }

  private static String error(
      Production ours, Production flow, ToDoubleFunction<Production.Totals> volume) {
    double expected = volume.applyAsDouble(flow.atHorizon());
    return expected < 1
        ? "none"
        : String.format(
            Locale.ROOT, "%+.1f%%", 100 * (volume.applyAsDouble(ours.atHorizon()) / expected - 1));
  }

  /** Runs a task, and returns the most that the heap holds more meanwhile, after collections. */
  private static double megabytesHeldBy(FutureTask<?> task) throws InterruptedException {
    long before = liveBytes();
    long most = before;
    Thread thread = new Thread(task);
    thread.start();
    for (long wait = 5; thread.isAlive(); wait = Math.min(2 * wait, MILLISECONDS_BETWEEN_SAMPLES)) {
      thread.join(wait);
      most = Math.max(most, liveBytes());
    }
    return (most - before) / 1e6;
  }

  private static long liveBytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  private static double ownSeconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }

  /**
   * The user and system time of the child processes that have ended, which Java itself does not
   * tell.
   */
  private static double childrenSeconds() throws IOException {
    String status = Files.readString(Path.of("/proc/self/stat"));
    String[] fields = status.substring(status.lastIndexOf(')') + 2).split(" ", -1);
    return (Long.parseLong(fields[13]) + Long.parseLong(fields[14])) / TICKS_PER_SECOND;
  }
}
