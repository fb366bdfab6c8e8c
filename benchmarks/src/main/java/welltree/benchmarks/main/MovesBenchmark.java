package welltree.benchmarks.main;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import welltree.benchmarks.comparison.Contest;
import welltree.benchmarks.comparison.Moves;
import welltree.benchmarks.comparison.Moves.Guide;
import welltree.benchmarks.comparison.Score;
import welltree.builtin.simulator.BuiltinSimulator;
import welltree.builtin.simulator.DetailedForecast;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.simulation.SimulationException;
import welltree.files.study.LoadedStudy;
import welltree.files.text.Formats;
import welltree.files.text.TextTable;

/**
 * Shows whether moves that use what a run tells gain more than moves in random directions. Each
 * climb starts from the base case, moves one well at a time, and keeps every move that gains.
 */
public record MovesBenchmark(LoadedStudy loaded, BuiltinSimulator simulator) {

  public static void main(String[] args) throws SimulationException, InterruptedException {
    if (args.length != 3 || !args[1].matches("\\d+") || !args[2].matches("[1-9]\\d*")) {
      System.err.println("Usage: tests/benchmark moves egg|brugge|channels|STUDY MOVES CLIMBS");
      System.exit(2);
    }
    LoadedStudy loaded = new Contest(args[0], Path.of("")).loaded();
    var benchmark = new MovesBenchmark(loaded, BuiltinSimulator.of(loaded.reservoir()));
    TextTable table = new TextTable(1, "Direction by", "Median gain", "Lowest", "Highest");
    for (Guide guide : Guide.values()) {
      double[] gains = new double[Integer.parseInt(args[2])];
      for (int climb = 0; climb < gains.length; climb++) {
        gains[climb] =
            benchmark.gain(guide, Integer.parseInt(args[1]), new SplittableRandom(climb + 1));
      }
      table.row(
          guide.name().toLowerCase(Locale.ROOT).replace('_', ' '),
          Formats.signedPercent(Score.median(DoubleStream.of(gains))),
          Formats.signedPercent(DoubleStream.of(gains).min().orElseThrow()),
          Formats.signedPercent(DoubleStream.of(gains).max().orElseThrow()));
    }
    table.lines().forEach(System.out::println);
  }

  private double gain(Guide guide, int moves, RandomGenerator random)
      throws SimulationException, InterruptedException {
    Moves best = simulated(loaded.study().baseCase());
    double base = npv(best);
    for (int move = 0; move < moves; move++) {
      List<WellPlan> wells = loaded.study().movable(best.layout());
      // A guide alone would never try the directions that it dislikes.
      Guide now = random.nextBoolean() ? guide : Guide.CHANCE;
      Optional<Design> moved = best.draw(wells.get(move % wells.size()), now, random);
      if (moved.isPresent()) {
        Moves tried = simulated(moved.get());
        best = npv(tried) > npv(best) ? tried : best;
      }
    }
    return npv(best) / base - 1;
  }

  private Moves simulated(Design layout) throws SimulationException, InterruptedException {
    DetailedForecast run = simulator.simulateInDetail(loaded.study().scenario(layout));
    return new Moves(loaded, layout, run);
  }

  private double npv(Moves from) {
    return loaded.study().npv(from.layout(), from.run().production());
  }
}
