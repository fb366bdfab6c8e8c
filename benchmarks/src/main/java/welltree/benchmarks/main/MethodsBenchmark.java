package welltree.benchmarks.main;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import welltree.app.library.StudyFailedException;
import welltree.benchmarks.comparison.Contest;
import welltree.benchmarks.comparison.Referee;
import welltree.benchmarks.comparison.Score;
import welltree.engine.simulation.SimulatorSpec.Kind;
import welltree.files.results.StudyResults;
import welltree.files.text.Formats;
import welltree.files.text.TextTable;

/**
 * Compares the single-solution baseline, the paper's method and the default search, at one budget.
 * Arguments: a study, a folder in which to keep the work, seeds, and the {@link #OPTIONS}.
 */
public final class MethodsBenchmark {
  private static final String OPTIONS =
      "[--simulations=3000] [--controls=20] [--methods=default,paper,baseline] [--parallelism=N]"
          + " [--flow=finalists|best|none]";
  private static final String PAPER =
      "levels=[{optimize: placement, optimizer: spsa, pairs: 4, simulations: %d},"
          + " {optimize: controls, optimizer: spsa, pairs: 2, simulations: %d}]";
  private static final String DEFAULT =
      "levels=[{optimize: placement, simulations: %d}, {optimize: controls, simulations: %d}]";

  private record Method(String name, String levels, int clusters) {}

  private static final List<Method> METHODS =
      List.of(
          new Method("default", DEFAULT, 4),
          new Method("paper", PAPER, 4),
          new Method("baseline", PAPER, 1));

  private MethodsBenchmark() {}

  public static void main(String[] args)
      throws IOException, InterruptedException, StudyFailedException {
    Map<String, String> options =
        new HashMap<>(
            Map.of(
                "simulations",
                "3000",
                "controls",
                "20",
                "methods",
                "default,paper,baseline",
                "parallelism",
                "null",
                "flow",
                "finalists"));
    List<Integer> given = new ArrayList<>();
    boolean understood = args.length >= 2;
    for (String argument : Stream.of(args).skip(2).toList()) {
      String[] option = argument.replaceFirst("^--", "").split("=", 2);
      understood &=
          option.length == 2
              ? options.replace(option[0], option[1]) != null
              : argument.matches("\\d+") && given.add(Integer.valueOf(argument));
    }
    if (!understood) {
      System.err.println(
          "Usage: tests/benchmark methods egg|egg-ensemble|brugge|channels|STUDY FOLDER [SEED ...] "
              + OPTIONS);
      System.exit(2);
    }
    Path folder = Path.of(args[1]);
    Contest contest = new Contest(args[0], folder);
    List<Integer> seeds = given.isEmpty() ? List.of(1, 2, 3) : given;
    int budget = Integer.parseInt(options.get("simulations"));
    int controls = budget * Integer.parseInt(options.get("controls")) / 100;
    String flow = requireNonNull(options.get("flow"));
    Referee ofFinalists =
        new Referee(contest.loaded(), flow.equals("finalists") ? Kind.FLOW : Kind.BUILTIN, folder);
    Referee ofTheBest =
        flow.equals("best") ? new Referee(contest.loaded(), Kind.FLOW, folder) : ofFinalists;
    TextTable table =
        new TextTable(
            2,
            "Method",
            "Seed",
            "Simulations",
            flow.equals("none") ? "Gain" : "Gain in Flow",
            "Layouts",
            "Wells with a fallback",
            "Mean cost");
    List<String> wanted = List.of(requireNonNull(options.get("methods")).split(",", -1));
    for (Method method : METHODS.stream().filter(it -> wanted.contains(it.name())).toList()) {
      List<Score> scores = new ArrayList<>();
      for (int seed : seeds) {
        StudyResults results =
            contest.run(
                (method.name() + "-" + budget + "-" + controls + "-" + options.get("parallelism"))
                    .replace("-null", ""),
                seed,
                method.levels().formatted(budget - controls, controls),
                "parallelism=" + options.get("parallelism"),
                "selection={top: 30%, max-clusters: " + method.clusters() + "}");
        Score score = Score.of(results, contest.loaded(), ofFinalists);
        score = flow.equals("best") ? score.withGain(ofTheBest.gainOfTheBest(results)) : score;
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
