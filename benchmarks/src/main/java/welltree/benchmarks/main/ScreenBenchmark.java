package welltree.benchmarks.main;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import welltree.app.library.StudyFailedException;
import welltree.app.library.Welltree;
import welltree.benchmarks.comparison.CoarseComparison;
import welltree.benchmarks.comparison.Contest;
import welltree.benchmarks.comparison.Referee;
import welltree.bridge.model.Reservoir;
import welltree.builtin.simulator.BuiltinSimulator;
import welltree.engine.simulation.SimulationException;
import welltree.engine.simulation.Simulator;
import welltree.engine.simulation.SimulatorSpec;
import welltree.files.results.StudyResults;
import welltree.files.study.LoadedStudy;
import welltree.files.study.StudyFile;
import welltree.files.text.Formats;
import welltree.files.text.TextTable;
import welltree.tests.reference.ReferenceStudy;

/**
 * Measures the screens. The first argument says how:
 *
 * <ul>
 *   <li>{@code coarse}: how fast the coarse screen is, and how well it ranks designs.
 *   <li>{@code search}: what a search gains, and in how much CPU time, with the screen that is
 *       named.
 *   <li>A folder: a search on Flow, against one with a screen and a quarter of the runs. The field
 *       is the channels example with a MULTY in its schedule, which the screen leaves out. The
 *       stand-in for Flow is the built-in simulator, on a deck that has this MULTY in its grid.
 *       Flow values the best plans either way.
 * </ul>
 */
public final class ScreenBenchmark {
  private static final String MULTY = "MULTY\n 960*0.3 /\n";

  /** Flow 2022.10 aborts on a multiplier in the schedule's first step. */
  private static final String AFTER_A_DAY = "TSTEP\n 1 /\n";

  private static final int SCREENINGS_PER_RUN = 10;

  private ScreenBenchmark() {}

  public static void main(String[] args)
      throws IOException, InterruptedException, SimulationException, StudyFailedException {
    List<String> words = List.of(args);
    if (args.length >= 3 && args[0].equals("coarse")) {
      LoadedStudy loaded =
          StudyFile.readForEvaluation(Path.of(args[1]), words.subList(3, args.length));
      new CoarseComparison(loaded, Integer.parseInt(args[2])).table().forEach(System.out::println);
    } else if (args.length >= 5 && args[0].equals("search")) {
      searchEgg(
          Path.of(args[1]), args[2], Integer.parseInt(args[3]), words.subList(4, args.length));
    } else if (args.length >= 4 && args[2].matches("flow|stand-in")) {
      searchOnFlow(args);
    } else {
      System.err.println(
          """
        Usage: tests/benchmark screen FOLDER RUNS flow|stand-in SEED ...
               tests/benchmark screen coarse STUDY DESIGNS [KEY=VALUE ...]
               tests/benchmark screen search FOLDER coarse|none SIMULATIONS SEED ...""");
      System.exit(2);
    }
  }

  /**
   * The default search, with a fifth of its budget for controls. A study that is resumed would seem
   * to take no time, so each gets a new folder.
   */
  private static void searchEgg(Path folder, String screen, int simulations, List<String> seeds)
      throws IOException, InterruptedException, StudyFailedException {
    Welltree study =
        Welltree.study(ReferenceStudy.fileOf("egg"))
            .slots(1)
            .set(
                ReferenceStudy.deckOverride("egg"),
                "simulator.verify=none",
                "simulator.screen=" + screen,
                "levels=[{optimize: placement, simulations: %s}, {optimize: controls, simulations: %s}]"
                    .formatted(simulations - simulations / 5, simulations / 5));
    TextTable table =
        new TextTable(1, "Seed", "Runs", "On the screen", "Seconds of CPU", "Gain", "Dropped");
    for (String seed : seeds) {
      Duration before = cpuTime();
      StudyResults results =
          Contest.resultsOf(
              study.set("seed=" + seed),
              Files.createTempDirectory(
                  Files.createDirectories(folder), screen + "-" + seed + "-"));
      double base = requireNonNull(results.base()).npv();
      double best =
          results.solutions().stream().mapToDouble(StudyResults.Plan::npv).max().orElse(base);
      table.row(
          seed,
          Formats.whole(results.simulations().run()),
          Formats.whole(results.simulations().screened()),
          Formats.whole(cpuTime().minus(before).toSeconds()),
          Formats.gain(best, base),
          dropped(results));
    }
    table.lines().forEach(System.out::println);
  }

  private static Duration cpuTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }

  private static String dropped(StudyResults results) {
    return results.warnings().stream().anyMatch(text -> text.startsWith("The screen was dropped"))
        ? "yes"
        : "";
  }

  private static void searchOnFlow(String[] args)
      throws IOException, InterruptedException, StudyFailedException {
    Path folder = Path.of(args[0]).toAbsolutePath();
    int runs = Integer.parseInt(args[1]);
    Path example = ReferenceStudy.fileOf("channels");
    List<String> settings =
        List.of(
            "deck=" + deckWith(folder.resolve("in-schedule"), "TSTEP", AFTER_A_DAY + MULTY),
            "simulator={kind: flow, verify: none}");
    Referee flow =
        new Referee(
            StudyFile.readForEvaluation(example, settings), SimulatorSpec.Kind.FLOW, folder);
    Welltree study = Welltree.study(example).set(settings.toArray(String[]::new));
    if (args[2].equals("stand-in")) {
      Simulator standIn =
          BuiltinSimulator.of(Reservoir.read(deckWith(folder.resolve("in-grid"), "PROPS", MULTY)));
      study = study.simulatedBy(deck -> standIn);
    }
    TextTable table =
        new TextTable(2, "Search", "Seed", "Runs", "On the screen", "Gain in Flow", "Dropped");
    for (String seed : List.of(args).subList(3, args.length)) {
      for (Variant variant :
          List.of(
              new Variant(runs, false),
              new Variant(runs / 4, false),
              new Variant(runs / 4, true))) {
        StudyResults results =
            Contest.resultsOf(
                study.set("seed=" + seed).set(variant.settings()),
                folder.resolve(args[2] + "-" + variant.name() + "-" + seed));
        table.row(
            variant.name(),
            seed,
            Formats.whole(results.simulations().run()),
            Formats.whole(results.simulations().screened()),
            Formats.signedPercent(flow.gainOfTheBest(results)),
            dropped(results));
      }
    }
    table.lines().forEach(System.out::println);
  }

  private record Variant(int runs, boolean screened) {
    String name() {
      return (screened ? "screened-" : "plain-") + runs;
    }

    String[] settings() {
      String screenings = screened ? ", screenings: " + SCREENINGS_PER_RUN * runs : "";
      return new String[] {
        "simulator.screen=" + (screened ? "builtin" : "none"),
        "levels=[{optimize: placement, fallbacks: 0%, simulations: " + runs + screenings + "}]"
      };
    }
  }

  /** A copy of the example's deck, with more lines before a keyword. */
  private static Path deckWith(Path folder, String keyword, String lines) throws IOException {
    PathUtils.copyDirectory(
        ReferenceStudy.fileOf("channels").resolveSibling("channels"),
        Files.createDirectories(folder),
        StandardCopyOption.REPLACE_EXISTING);
    Path deck = folder.resolve("CHANNELS.DATA");
    return Files.writeString(
        deck, Files.readString(deck).replaceFirst("(?m)^" + keyword + "$", lines + keyword));
  }
}
