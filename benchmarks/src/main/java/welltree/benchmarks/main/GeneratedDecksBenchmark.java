package welltree.benchmarks.main;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.LongStream;
import welltree.tests.generated.DeckTrial;
import welltree.tests.generated.Recipe;

/**
 * Compares generated decks with the Flow on the PATH, prints each that does not agree, and counts
 * the verdicts. Arguments, all optional: how many decks, the first seed, and a folder in which the
 * decks and Flow's results are kept for the next run.
 */
public final class GeneratedDecksBenchmark {
  private GeneratedDecksBenchmark() {}

  public static void main(String[] args) throws Exception {
    int count = args.length > 0 ? Integer.parseInt(args[0]) : 2000;
    long first = args.length > 1 ? Long.parseLong(args[1]) : System.currentTimeMillis();
    Path folder =
        args.length > 2 ? Path.of(args[2]) : Files.createTempDirectory("welltree-generated");
    System.out.printf("%d decks from seed %d, in %s%n", count, first, folder);
    ExecutorService cores =
        Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    Map<DeckTrial.Verdict, Integer> counts = new EnumMap<>(DeckTrial.Verdict.class);
    try {
      List<Future<DeckTrial>> trials =
          LongStream.range(first, first + count)
              .mapToObj(seed -> cores.submit(() -> DeckTrial.shrunk(Recipe.of(seed), folder)))
              .toList();
      for (Future<DeckTrial> future : trials) {
        DeckTrial trial = future.get();
        counts.merge(trial.verdict(), 1, Integer::sum);
        if (trial.verdict() != DeckTrial.Verdict.AGREES) {
          System.out.println(trial);
        }
      }
    } finally {
      cores.shutdownNow();
    }
    System.out.println(counts);
  }
}
