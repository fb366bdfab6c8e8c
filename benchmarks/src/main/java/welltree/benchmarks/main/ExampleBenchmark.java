package welltree.benchmarks.main;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import welltree.benchmarks.comparison.Delivered;
import welltree.benchmarks.comparison.TimedCommand;
import welltree.engine.study.Level;
import welltree.engine.tree.Tree;
import welltree.files.text.Formats;
import welltree.files.text.TextTable;

/**
 * Compares checkouts on their first example: its CPU time, its near copies, and how far each
 * fallback's cost lies above what a whole what-if finds.
 */
public final class ExampleBenchmark {
  private static final List<String> SEEDS = List.of("1", "2", "3", "4", "5");
  private static final double ONE_POINT = 0.01;

  private final Path checkout;
  private final Path folder;

  private ExampleBenchmark(Path checkout, Path folder) {
    this.checkout = checkout;
    this.folder = folder.resolve(String.valueOf(checkout.getFileName()));
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length < 2) {
      System.err.println("Usage: tests/benchmark example FOLDER CHECKOUT ...");
      System.exit(2);
    }
    TextTable table =
        new TextTable(
            1,
            "Checkout",
            "CPU with Flow",
            "Near copies",
            "Mean cost",
            "Too dear by",
            "At most",
            "Within 1 point");
    for (String checkout : List.of(args).subList(1, args.length)) {
      table.row(
          new ExampleBenchmark(Path.of(checkout).toRealPath(), Path.of(args[0]).toAbsolutePath())
              .measure());
    }
    table.lines().forEach(System.out::println);
  }

  private String[] measure() throws IOException, InterruptedException {
    double seconds = run("verified");
    long nearCopies = 0;
    DoubleSummaryStatistics costs = new DoubleSummaryStatistics();
    List<Double> excesses = new ArrayList<>();
    for (String seed : SEEDS) {
      run(seed, "--set=simulator.verify=none", "--set=seed=" + seed);
      Delivered asked = Delivered.in(study(seed));
      nearCopies += asked.nearCopies(Level.Variables.CONTROLS.usualMinDistance());
      double best = Delivered.npv(asked.best());
      List<JsonNode> fallbacks = asked.results().required("fallbacks").valueStream().toList();
      Delivered answered = whatIfs(seed, asked.best().path("id").asText(), fallbacks);
      for (int well = 0; well < fallbacks.size(); well++) {
        double npv = Delivered.npv(fallbacks.get(well));
        costs.accept(1 - npv / best);
        excesses.add((answered.bestNpvOf(Tree.explorationId(well + 1)) - npv) / best);
      }
    }
    DoubleSummaryStatistics excess =
        excesses.stream().mapToDouble(Double::doubleValue).summaryStatistics();
    return new String[] {
      checkout.toString(),
      Math.round(seconds) + " s",
      Long.toString(nearCopies),
      percent(costs.getAverage()),
      percent(excess.getAverage()),
      percent(excess.getMax()),
      excesses.stream().filter(share -> share <= ONE_POINT).count() + " of " + excesses.size()
    };
  }

  /** Asks on a copy, so that the study's own results stay for the next run of the benchmark. */
  private Delivered whatIfs(String seed, String best, List<JsonNode> fallbacks)
      throws IOException, InterruptedException {
    Path work = folder.resolve(seed + "-asked");
    Path copy = work.resolve("study");
    if (!Files.exists(copy)) {
      FileUtils.copyDirectory(study(seed).toFile(), copy.toFile());
    }
    for (JsonNode fallback : fallbacks) {
      String ground =
          Stream.of("i", "j", "radius")
              .map(key -> fallback.required(key).asText())
              .collect(joining(","));
      TimedCommand.cpuSeconds(
          checkout,
          List.of("branch", copy.toString(), "--from", best, "--avoid", ground, "--detach"),
          work.resolve(ground));
    }
    TimedCommand.cpuSeconds(
        checkout, List.of("resume", copy.toString(), "--slots", "1"), work.resolve("resume"));
    return Delivered.in(copy);
  }

  private double run(String name, String... options) throws IOException, InterruptedException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "run",
                checkout.resolve("conf/examples/channels.yaml").toString(),
                "--out",
                study(name).toString(),
                "--slots",
                "1"));
    arguments.addAll(List.of(options));
    return TimedCommand.cpuSeconds(checkout, arguments, folder.resolve(name));
  }

  private Path study(String name) {
    return folder.resolve(name).resolve("study");
  }

  private static String percent(double share) {
    return Formats.decimal(100 * share) + "%";
  }
}
