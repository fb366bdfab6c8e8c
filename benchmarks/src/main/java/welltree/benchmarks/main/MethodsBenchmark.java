package welltree.benchmarks.main;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import welltree.app.library.StudyFailedException;
import welltree.app.results.Results;
import welltree.benchmarks.comparison.Contest;
import welltree.benchmarks.comparison.Referee;
import welltree.benchmarks.comparison.Score;
import welltree.files.text.Formats;
import welltree.files.text.TextTable;

/**
 * Compares the single-solution baseline, the paper's method and the default search, at one budget.
 * Arguments: a study, a folder in which to keep the work, and seeds.
 */
public final class MethodsBenchmark {
  private static final String PAPER =
      "levels=[{optimize: placement, optimizer: spsa, pairs: 4, simulations: 2400},"
          + " {optimize: controls, optimizer: spsa, pairs: 2, simulations: 600}]";
  private static final String DEFAULT =
      "levels=[{optimize: placement, simulations: 2400}, {optimize: controls, simulations: 600}]";

  private record Method(String name, String levels, int clusters) {}

  private static final List<Method> METHODS =
      List.of(
          new Method("default", DEFAULT, 4),
          new Method("paper", PAPER, 4),
          new Method("baseline", PAPER, 1));

  private MethodsBenchmark() {}

  public static void main(String[] args)
      throws IOException, InterruptedException, StudyFailedException {
    if (args.length < 2) {
      System.err.println("Usage: tests/benchmark methods egg|channels|STUDY FOLDER [SEED ...]");
      System.exit(2);
    }
    Path folder = Path.of(args[1]);
    Contest contest = new Contest(args[0], folder);
    Referee referee = new Referee(contest.loaded(), folder.resolve("flow"));
    List<Integer> seeds =
        args.length == 2
            ? List.of(1, 2, 3)
            : Stream.of(args).skip(2).map(Integer::valueOf).toList();
    TextTable table =
        new TextTable(
            2,
            "Method",
            "Seed",
            "Simulations",
            "Gain in Flow",
            "Layouts",
            "Wells with a fallback",
            "Mean cost");
    for (Method method : METHODS) {
      List<Score> scores = new ArrayList<>();
      for (int seed : seeds) {
        Results results =
            contest.run(
                method.name(),
                seed,
                method.levels(),
                "selection={top: 30%, max-clusters: " + method.clusters() + "}");
        Score score = Score.of(results, contest.loaded(), referee);
        System.err.println(score);
        scores.add(score);
        row(
            table,
            method,
            Integer.toString(seed),
            Formats.whole(results.simulations().run()),
            List.of(score));
      }
      row(table, method, "median", "", scores);
    }
    table.lines().forEach(System.out::println);
  }

  private static void row(
      TextTable table, Method method, String seed, String simulations, List<Score> scores) {
    ToDoubleFunction<ToDoubleFunction<Score>> median =
        figure -> Score.median(scores.stream().mapToDouble(figure));
    double cost = median.applyAsDouble(Score::fallbackCost);
    table.row(
        method.name(),
        seed,
        simulations,
        String.format(Locale.ROOT, "%.2f%%", 100 * median.applyAsDouble(Score::gain)),
        Formats.whole((long) median.applyAsDouble(Score::layouts)),
        Formats.whole((long) median.applyAsDouble(Score::covered)),
        Double.isNaN(cost) ? "-" : String.format(Locale.ROOT, "%.2f%%", 100 * cost));
  }
}
