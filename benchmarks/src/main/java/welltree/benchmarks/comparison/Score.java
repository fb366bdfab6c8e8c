package welltree.benchmarks.comparison;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import welltree.engine.design.Design;
import welltree.engine.study.Study;
import welltree.files.results.StudyResults;
import welltree.files.study.LoadedStudy;

/**
 * What a study delivered, judged by its finalists.
 *
 * @param gain of the best plan over the base case
 * @param layouts the most plans within 2% of the best of which each pair is 4 cells apart per well
 * @param covered how many wells of the best plan have a fallback
 * @param fallbackCost the mean over those, as a part of the best NPV; NaN if there are none
 */
public record Score(double gain, int layouts, int covered, double fallbackCost) {
  private static final double NEAR_OPTIMAL = 0.98;
  private static final double CELLS_APART = 4;

  /** A plan further below the best by the search could not come within 2% of it in Flow. */
  private static final double WORTH_CONFIRMING = 0.97;

  private record Finalist(Design design, double npv) {}

  /** The finalists are the best plan on each good layout, and the best plan's fallbacks. */
  public static Score of(StudyResults results, LoadedStudy loaded, Referee referee) {
    Study study = loaded.study();
    List<Finalist> finalists =
        finalists(results).parallelStream()
            .flatMap(plan -> confirmed(plan, results, referee).stream())
            .sorted(comparingDouble(Finalist::npv).reversed())
            .toList();
    Finalist best = finalists.get(0);
    double[] costs =
        best.design().wells().stream()
            .map(well -> well.ground(study.selection().fallbackRadius()))
            .flatMap(
                area ->
                    finalists.stream().filter(other -> other.design().staysOutOf(area)).limit(1))
            .mapToDouble(fallback -> 1 - fallback.npv() / best.npv())
            .toArray();
    List<Design> nearOptimal =
        finalists.stream()
            .filter(plan -> plan.npv() >= NEAR_OPTIMAL * best.npv())
            .map(Finalist::design)
            .toList();
    return new Score(
        best.npv() / referee.npv(study.baseCase()).orElseThrow() - 1,
        mostApart(nearOptimal, study),
        costs.length,
        Arrays.stream(costs).average().orElse(Double.NaN));
  }

  public Score withGain(double other) {
    return new Score(other, layouts, covered, fallbackCost);
  }

  /** Of those that are numbers. */
  public static double median(DoubleStream values) {
    double[] sorted = values.filter(value -> !Double.isNaN(value)).sorted().toArray();
    return sorted.length == 0
        ? Double.NaN
        : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  /** A plan that Flow cannot run gives way to its parent. */
  private static Optional<Finalist> confirmed(
      StudyResults.Plan plan, StudyResults results, Referee referee) {
    Design design = referee.designOf(plan);
    return referee
        .npv(design)
        .map(npv -> new Finalist(design, npv))
        .or(
            () ->
                results.solutions().stream()
                    .filter(other -> other.id().equals(plan.parent()))
                    .findFirst()
                    .flatMap(parent -> confirmed(parent, results, referee)));
  }

  private static List<StudyResults.Plan> finalists(StudyResults results) {
    List<StudyResults.Plan> ranked =
        results.solutions().stream()
            .sorted(comparingDouble(StudyResults.Plan::npv).reversed())
            .toList();
    Set<String> wanted =
        results.fallbacks().stream()
            .flatMap(fallback -> Stream.ofNullable(fallback.plan()))
            .collect(Collectors.toSet());
    Set<String> layoutsSeen = new HashSet<>();
    List<StudyResults.Plan> finalists = new ArrayList<>();
    for (StudyResults.Plan plan : ranked) {
      boolean bestOnItsLayout =
          !plan.fallback() && layoutsSeen.add(plan.id().replaceFirst("C.*", ""));
      if (finalists.isEmpty()
          || wanted.contains(plan.id())
          || (bestOnItsLayout && plan.npv() >= WORTH_CONFIRMING * ranked.get(0).npv())) {
        finalists.add(plan);
      }
    }
    return finalists;
  }

  private static int mostApart(List<Design> designs, Study study) {
    int most = 0;
    for (int first = 0; first < designs.size(); first++) {
      Design kept = designs.get(first);
      List<Design> farEnough =
          designs.subList(first + 1, designs.size()).stream()
              .filter(other -> study.cellsPerWell(kept, other) >= CELLS_APART)
              .toList();
      most = Math.max(most, 1 + mostApart(farEnough, study));
    }
    return most;
  }
}
