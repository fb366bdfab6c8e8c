package welltree.benchmarks.main;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import welltree.app.library.StudyFailedException;
import welltree.app.library.Welltree;
import welltree.benchmarks.comparison.Contest;
import welltree.benchmarks.comparison.Referee;
import welltree.bridge.model.Reservoir;
import welltree.builtin.simulator.BuiltinSimulator;
import welltree.engine.simulation.Simulator;
import welltree.engine.simulation.SimulatorSpec;
import welltree.files.results.StudyResults;
import welltree.files.study.StudyFile;
import welltree.files.text.Formats;
import welltree.files.text.TextTable;
import welltree.tests.reference.ReferenceStudy;

/**
 * Compares a search on Flow with one that has a screen and a quarter of the runs. Arguments: a
 * folder in which to keep the work, the runs without a screen, {@code flow} or {@code stand-in},
 * and seeds.
 *
 * <p>The field is the channels example with a MULTY in its schedule, which the screen leaves out.
 * The stand-in for Flow is the built-in simulator, on a deck that has this MULTY in its grid. Flow
 * values the best plans either way.
 */
public final class ScreenBenchmark {
  private static final String MULTY = "MULTY\n 960*0.3 /\n";

  /** Flow 2022.10 aborts on a multiplier in the schedule's first step. */
  private static final String AFTER_A_DAY = "TSTEP\n 1 /\n";

  private static final int SCREENINGS_PER_RUN = 10;

  private ScreenBenchmark() {}

  public static void main(String[] args)
      throws IOException, InterruptedException, StudyFailedException {
    if (args.length < 4 || !args[2].matches("flow|stand-in")) {
      System.err.println("Usage: tests/benchmark screen FOLDER RUNS flow|stand-in SEED ...");
      System.exit(2);
    }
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
            results.warnings().stream().anyMatch(text -> text.startsWith("The screen was dropped"))
                ? "yes"
                : "");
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
