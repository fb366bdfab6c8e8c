package welltree.engine.decision;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The run of control steps over which one series lies furthest above or below another.
 *
 * @param size the sum of the differences over that run, as shares of the range; negative if below
 */
record Departure(int first, int last, double size) {
  /** A smaller share of a range is no part of a run. */
  private static final double NOTABLE = 0.02;

  /** Takes each step's difference. Empty if none is notable. */
  static Optional<Departure> of(List<Double> differences) {
    List<Departure> runs = new ArrayList<>();
    for (int step = 0; step < differences.size(); step++) {
      double difference = differences.get(step);
      Departure before = runs.isEmpty() ? null : runs.get(runs.size() - 1);
      if (Math.abs(difference) < NOTABLE) {
        continue;
      }
      if (before != null && before.last == step - 1 && before.size * difference > 0) {
        runs.set(runs.size() - 1, new Departure(before.first, step, before.size + difference));
      } else {
        runs.add(new Departure(step, step, difference));
      }
    }
    return runs.stream().max(comparingDouble(run -> Math.abs(run.size)));
  }

  /** Such as "higher in steps 2 to 4". */
  String inWords() {
    return (size > 0 ? "higher" : "lower")
        + (first == last
            ? " in step " + (first + 1)
            : " in steps " + (first + 1) + " to " + (last + 1));
  }
}
