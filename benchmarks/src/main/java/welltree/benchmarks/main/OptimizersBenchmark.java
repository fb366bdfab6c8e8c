package welltree.benchmarks.main;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import welltree.app.library.StudyFailedException;
import welltree.benchmarks.comparison.Contest;
import welltree.benchmarks.comparison.Score;
import welltree.files.results.StudyResults;
import welltree.files.text.Formats;
import welltree.files.text.TextTable;

/**
 * Compares the optimizers on each kind of level, at one budget. Arguments: a study, and a folder in
 * which to keep the work.
 */
public final class OptimizersBenchmark {
  private static final int SEEDS = 3;
  private static final String PLACEMENT =
      "{optimize: placement, simulations: 600, fallbacks: 0%%, optimizer: %s}";
  private static final String CONTROLS = "{optimize: controls, simulations: 300, optimizer: %s}";
  private static final List<String> FOR_ANY_LEVEL = List.of("cma-es", "stosag", "spsa, pairs: 4");

  private final Contest contest;
  private final TextTable table =
      new TextTable(2, "Level", "Optimizer", "Median gain", "Lowest", "Highest");

  private OptimizersBenchmark(Contest contest) {
    this.contest = contest;
  }

  public static void main(String[] args)
      throws IOException, InterruptedException, StudyFailedException {
    if (args.length != 2) {
      System.err.println("Usage: tests/benchmark optimizers egg|channels|STUDY FOLDER");
      System.exit(2);
    }
    var benchmark = new OptimizersBenchmark(new Contest(args[0], Path.of(args[1])));
    benchmark.compare("placement", PLACEMENT, List.of("relocation", "relocation, starts: 1"));
    benchmark.compare("controls", CONTROLS, List.of("coarse-to-fine"));
    benchmark.compare(
        "both",
        PLACEMENT.formatted("relocation").replace("%", "%%") + ", " + CONTROLS,
        List.of("coarse-to-fine"));
    benchmark.table.lines().forEach(System.out::println);
  }

  private void compare(String level, String levels, List<String> specialists)
      throws IOException, InterruptedException, StudyFailedException {
    for (String optimizer : Stream.concat(specialists.stream(), FOR_ANY_LEVEL.stream()).toList()) {
      double[] gains = new double[SEEDS];
      for (int seed = 1; seed <= SEEDS; seed++) {
        String variant = level + "-" + optimizer.replaceAll("\\W+", "-");
        StudyResults results =
            contest.run(
                variant,
                seed,
                "levels=[" + levels.formatted(optimizer) + "]",
                "selection.max-clusters=1");
        gains[seed - 1] =
            results.solutions().stream()
                .mapToDouble(plan -> requireNonNull(plan.gain()))
                .max()
                .orElse(0);
      }
      Arrays.sort(gains);
      table.row(
          level,
          optimizer,
          percent(Score.median(Arrays.stream(gains))),
          percent(gains[0]),
          percent(gains[SEEDS - 1]));
    }
  }

  private static String percent(double gain) {
    return Formats.decimal(100 * gain) + "%";
  }
}
