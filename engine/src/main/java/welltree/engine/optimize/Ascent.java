package welltree.engine.optimize;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A hill climb in batches. A batch tries separate moves from one base. Moves that gain, and that
 * change different coordinates, mostly gain together too, so the next base holds them all.
 *
 * @param value of {@code best}; null until a point has had one
 * @param base where the next batch starts; it is simulated too, unless it is the best
 * @param fruitless how many points have been tried since the last gain worth the name
 */
public record Ascent(Point best, @Nullable Double value, Point base, int fruitless) {
  private static final double NOTABLE_GAIN = 1e-4;

  /** A move may end where it began, at a bound, or where another did. */
  private static final int DRAWS_PER_MOVE = 20;

  static Ascent from(Point start) {
    return new Ascent(start, null, start, 0);
  }

  List<Proposal> ask(Domain domain, int size, Mover mover) {
    Point from = asksForBase() ? domain.feasible(base, best) : best;
    List<Proposal> batch = new ArrayList<>();
    if (asksForBase()) {
      batch.add(Proposal.ofIterate(from));
    }
    Set<Point> taken = new HashSet<>(List.of(from, best));
    for (int draw = 0; draw < DRAWS_PER_MOVE * size && batch.size() < size; draw++) {
      Point moved = domain.feasible(mover.move(from, draw), from);
      if (taken.add(moved)) {
        batch.add(Proposal.ofPerturbation(moved));
      }
    }
    return List.copyOf(batch);
  }

  /** Makes the moves of one batch, which are counted from 0. */
  @FunctionalInterface
  interface Mover {
    Point move(Point from, int draw);
  }

  Ascent tell(List<Outcome> outcomes) {
    List<Outcome.Evaluated> ranked = Outcome.ranked(outcomes);
    if (ranked.isEmpty()) {
      return new Ascent(best, value, best, fruitless + outcomes.size());
    }
    Outcome.Evaluated top = ranked.get(0);
    double known = value == null ? Double.NEGATIVE_INFINITY : value;
    Point leader = top.value() > known ? top.point() : best;
    boolean notable = top.value() - known > NOTABLE_GAIN * Math.abs(top.value());
    Point combined = leader;
    if (!asksForBase()) {
      combined = combine(leader, best, known, ranked);
    } else if (outcomes.get(0) instanceof Outcome.Evaluated from) {
      combined = combine(leader, from.point(), from.value(), ranked);
    }
    return new Ascent(
        leader, Math.max(known, top.value()), combined, notable ? 0 : fruitless + outcomes.size());
  }

  private boolean asksForBase() {
    return value == null || !base.equals(best);
  }

  private static Point combine(
      Point leader, Point from, double level, List<Outcome.Evaluated> ranked) {
    double[] combined = leader.toArray();
    BitSet claimed = new BitSet();
    for (Outcome.Evaluated move : ranked) {
      BitSet changed = new BitSet();
      IntStream.range(0, combined.length)
          .filter(index -> move.point().get(index) != from.get(index))
          .forEach(changed::set);
      if (move.value() > level && !changed.intersects(claimed)) {
        changed.stream().forEach(index -> combined[index] = move.point().get(index));
        claimed.or(changed);
      }
    }
    return Point.of(combined);
  }
}
