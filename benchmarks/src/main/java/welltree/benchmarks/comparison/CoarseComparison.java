package welltree.benchmarks.comparison;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.hipparchus.stat.correlation.SpearmansCorrelation;
import welltree.bridge.model.Reservoir;
import welltree.builtin.simulator.BuiltinSimulator;
import welltree.engine.decision.Decisions;
import welltree.engine.decision.SearchSpace;
import welltree.engine.design.Design;
import welltree.engine.optimize.Point;
import welltree.engine.simulation.SimulationException;
import welltree.engine.simulation.Simulator;
import welltree.engine.study.Study;
import welltree.engine.tree.Exploration;
import welltree.files.study.LoadedStudy;
import welltree.files.text.Formats;
import welltree.files.text.TextTable;

/**
 * Compares the coarse screen with the deck's own cells, on a study's first realization. The designs
 * are those of its first level: starts that lie far apart, and moves of one well by a little, which
 * a search must tell apart too.
 */
public final class CoarseComparison {
  /** The standard deviation of a move, as a share of each coordinate's range. */
  private static final double MOVE = 0.05;

  private final LoadedStudy loaded;
  private final List<Design> starts;
  private final List<Design> moves;

  /** The NPVs of the designs in USD, and the seconds of CPU that one takes on average. */
  public record Figures(double baseCase, List<Double> starts, List<Double> moves, double seconds) {}

  /** Draws so many designs of each kind. */
  public CoarseComparison(LoadedStudy loaded, int designs) {
    this.loaded = loaded;
    Study study = loaded.study();
    Design start = Exploration.of(study, loaded.footprint()).start();
    SearchSpace space = Decisions.space(study.levels().get(0), study, start, loaded.footprint());
    Random random = new Random(study.seed());
    starts = space.otherStarts(designs, random).stream().map(space::decode).toList();
    Point from = space.encode(start);
    moves =
        Stream.generate(
                () ->
                    space.decode(
                        space.feasible(
                            from.moved(MOVE, direction(from.dimension(), random)), from)))
            .filter(design -> !design.equals(start))
            .distinct()
            .limit(designs)
            .toList();
  }

  /** Along two coordinates that follow each other, as those of a well's place do. */
  private static double[] direction(int dimension, Random random) {
    double[] direction = new double[dimension];
    int first = 2 * random.nextInt(dimension / 2);
    direction[first] = random.nextGaussian();
    direction[first + 1] = random.nextGaussian();
    return direction;
  }

  /** The base case and the starts warm the JVM up, so only the moves are timed. */
  public Figures on(Simulator simulator) throws SimulationException, InterruptedException {
    double baseCase = npvs(simulator, List.of(loaded.study().baseCase())).get(0);
    List<Double> ofStarts = npvs(simulator, starts);
    long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    List<Double> ofMoves = npvs(simulator, moves);
    long nanoseconds = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before;
    return new Figures(baseCase, ofStarts, ofMoves, nanoseconds / 1e9 / moves.size());
  }

  public List<String> table() throws SimulationException, InterruptedException {
    Reservoir reservoir = loaded.reservoir();
    Figures fine = on(BuiltinSimulator.asScreen(reservoir));
    Figures coarse = on(BuiltinSimulator.asCoarseScreen(reservoir));
    TextTable table =
        new TextTable(
            0,
            "Cells",
            "Blocks",
            "Seconds",
            "Coarse",
            "Times faster",
            "Base case",
            "Starts",
            "Moves");
    table.row(
        Formats.whole(reservoir.footprint().activeCells()),
        Formats.whole(BuiltinSimulator.blocksOf(reservoir)),
        String.format(Locale.ROOT, "%.3f", fine.seconds),
        String.format(Locale.ROOT, "%.3f", coarse.seconds),
        Formats.decimal(fine.seconds / coarse.seconds),
        Formats.signedPercent(coarse.baseCase / fine.baseCase - 1),
        rankCorrelation(fine.starts, coarse.starts),
        rankCorrelation(fine.moves, coarse.moves));
    return table.lines();
  }

  public static String rankCorrelation(List<Double> first, List<Double> second) {
    return String.format(
        Locale.ROOT,
        "%.2f",
        new SpearmansCorrelation()
            .correlation(
                first.stream().mapToDouble(Double::doubleValue).toArray(),
                second.stream().mapToDouble(Double::doubleValue).toArray()));
  }

  private List<Double> npvs(Simulator simulator, List<Design> designs)
      throws SimulationException, InterruptedException {
    Study study = loaded.study();
    List<Double> npvs = new ArrayList<>();
    for (Design design : designs) {
      npvs.add(study.npv(design, simulator.simulate(study.scenario(design)).production()));
    }
    return npvs;
  }
}
