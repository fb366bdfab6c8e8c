package welltree.engine.select;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.engine.risk.Objective;

/** Chooses a few items that stand for all: the one nearest to the centre of each cluster. */
public final class SpanningSample {
  private SpanningSample() {}

  /**
   * The indices of {@code size} items.
   *
   * @param measures each has a value for every item. All weigh the same, whatever their scales
   * @param required items that are in the sample, and stand for their clusters
   */
  public static List<Integer> of(
      List<List<Double>> measures, List<Integer> required, int size, RandomGenerator random) {
    List<List<Double>> scaled = measures.stream().map(SpanningSample::standardized).toList();
    List<Integer> items = IntStream.range(0, measures.get(0).size()).boxed().toList();
    List<List<Double>> points =
        items.stream()
            .map(item -> scaled.stream().map(measure -> measure.get(item)).toList())
            .toList();
    List<Integer> clusterOf =
        KMeans.clusterPoints(points, Math.min(size, new HashSet<>(points).size()), random);
    Stream<Integer> central =
        items.stream().collect(groupingBy(clusterOf::get, TreeMap::new, toList())).values().stream()
            .filter(cluster -> Collections.disjoint(cluster, required))
            .sorted(comparingInt(cluster -> -cluster.size()))
            .map(
                cluster ->
                    Collections.min(
                        cluster,
                        comparingDouble(
                            item ->
                                scatterAbout(
                                    points.get(item), cluster.stream().map(points::get)))));
    // Items that cannot be told apart leave fewer clusters than places.
    return Stream.of(required.stream(), central, items.stream())
        .flatMap(part -> part)
        .distinct()
        .limit(size)
        .sorted()
        .toList();
  }

  private static List<Double> standardized(List<Double> values) {
    double mean = Objective.MEAN.of(values);
    double deviation = Objective.standardDeviation(values);
    return values.stream().map(value -> deviation == 0 ? 0 : (value - mean) / deviation).toList();
  }

  /** The sum of squared distances, which is least for the point nearest to the centre. */
  private static double scatterAbout(List<Double> point, Stream<List<Double>> others) {
    return others
        .flatMapToDouble(
            other ->
                IntStream.range(0, point.size())
                    .mapToDouble(axis -> point.get(axis) - other.get(axis)))
        .map(gap -> gap * gap)
        .sum();
  }
}
