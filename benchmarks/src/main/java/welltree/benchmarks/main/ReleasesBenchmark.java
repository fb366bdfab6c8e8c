package welltree.benchmarks.main;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import welltree.benchmarks.comparison.Delivered;
import welltree.benchmarks.comparison.Referee;
import welltree.benchmarks.comparison.Score;
import welltree.benchmarks.comparison.TimedCommand;
import welltree.engine.simulation.SimulatorSpec;
import welltree.files.study.LoadedStudy;
import welltree.files.study.StudyFile;
import welltree.files.text.TextTable;
import welltree.tests.reference.ReferenceStudy;

/**
 * Compares the default search of several checkouts, or budgets, by what it gains for its CPU time.
 * The gain on Drogon is that on twenty realizations which no search sees.
 */
public final class ReleasesBenchmark {
  private static final String USAGE =
      "Usage: tests/benchmark releases egg|brugge|drogon FOLDER flow|builtin SEED,... CHECKOUT=SIMULATIONS ...";
  private static final String DROGON = "/realization-%s/iter-0/eclipse/model/FORECAST.DATA";

  /** A study file, with the overrides for its search and for its referee. */
  private record Field(
      Path file, List<String> searched, List<String> judged, double controlsShare) {
    static Field named(String name) {
      if (name.equals("drogon")) {
        return new Field(
            ReferenceStudy.reference("drogon-paths.yaml"),
            drogon("drogon", 0),
            drogon("drogon-more", 10),
            0);
      }
      List<String> deck = List.of(ReferenceStudy.deckOverride(name));
      return new Field(ReferenceStudy.fileOf(name), deck, deck, 0.2);
    }

    String levels(int simulations) {
      int controls = (int) (controlsShare * simulations);
      return "levels=[{optimize: placement, simulations: %d}%s]"
          .formatted(
              simulations - controls,
              controls == 0 ? "" : ", {optimize: controls, simulations: " + controls + "}");
    }

    private static List<String> drogon(String folder, int first) {
      return List.of(
          "deck=" + ReferenceStudy.thirdPartyDeck(folder + DROGON.formatted(first)),
          "realizations.decks=" + ReferenceStudy.thirdPartyDeck(folder + DROGON.formatted("*")),
          "simulator.verify-budget=null");
    }
  }

  /**
   * @param behind the shares of the best NPV by which the second and third layouts lack it
   */
  private record Result(double simulations, double cpuMinutes, double gain, List<Double> behind) {}

  private final Field field;
  private final Path folder;
  private final LoadedStudy judged;
  private final Referee referee;

  private ReleasesBenchmark(Field field, Path folder, SimulatorSpec.Kind referee)
      throws IOException {
    this.field = field;
    this.folder = folder;
    this.judged = StudyFile.readForEvaluation(field.file(), field.judged());
    this.referee = new Referee(judged, referee, folder);
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length < 5 || !Stream.of(args).skip(4).allMatch(it -> it.matches("[^=]+=\\d+"))) {
      System.err.println(USAGE);
      System.exit(2);
    }
    var benchmark =
        new ReleasesBenchmark(
            Field.named(args[0]),
            Path.of(args[1]).toAbsolutePath(),
            SimulatorSpec.Kind.valueOf(args[2].toUpperCase(Locale.ROOT)));
    TextTable table =
        new TextTable(
            2,
            "Checkout",
            "Seed",
            "Simulations",
            "CPU, min",
            "Gain on " + args[2],
            "Second layout",
            "Third");
    for (String contender : List.of(args).subList(4, args.length)) {
      String[] parts = contender.split("=", -1);
      List<Result> results = new ArrayList<>();
      for (String seed : args[3].split(",", -1)) {
        Result result =
            benchmark.run(Path.of(parts[0]).toRealPath(), Integer.parseInt(parts[1]), seed);
        System.err.println(contender + ", seed " + seed + ": " + result);
        results.add(result);
        row(table, contender, seed, List.of(result));
      }
      row(table, contender, "median", results);
    }
    table.lines().forEach(System.out::println);
  }

  private Result run(Path checkout, int simulations, String seed)
      throws IOException, InterruptedException {
    Path work = folder.resolve(checkout.getFileName() + "-" + simulations + "-" + seed);
    Path study = work.resolve("study");
    List<String> arguments =
        new ArrayList<>(
            List.of("run", field.file().toString(), "--out", study.toString(), "--slots", "1"));
    Stream.concat(
            field.searched().stream(),
            Stream.of("simulator.verify=none", "seed=" + seed, field.levels(simulations)))
        .forEach(setting -> arguments.addAll(List.of("--set", setting)));
    double seconds = TimedCommand.cpuSeconds(checkout, arguments, work);

    Delivered delivered = Delivered.in(study);
    double base = referee.npv(judged.study().baseCase()).orElseThrow();
    double best = referee.npv(Delivered.design(delivered.best(), judged)).orElse(Double.NaN);
    List<Double> behind =
        delivered.layouts().stream()
            .skip(1)
            .map(plan -> 1 - Delivered.npv(plan) / Delivered.npv(delivered.best()))
            .toList();
    return new Result((double) delivered.simulations(), seconds / 60, best / base - 1, behind);
  }

  private static void row(TextTable table, String contender, String seed, List<Result> results) {
    BiFunction<String, ToDoubleFunction<Result>, String> median =
        (format, figure) ->
            String.format(Locale.ROOT, format, Score.median(results.stream().mapToDouble(figure)));
    IntFunction<String> behind =
        rank ->
            median.apply(
                "%.1f%%",
                it -> rank < it.behind().size() ? -100 * it.behind().get(rank) : Double.NaN);
    table.row(
        contender,
        seed,
        median.apply("%,.0f", Result::simulations),
        median.apply("%.1f", Result::cpuMinutes),
        median.apply("%.2f%%", it -> 100 * it.gain()),
        behind.apply(0),
        behind.apply(1));
  }
}
