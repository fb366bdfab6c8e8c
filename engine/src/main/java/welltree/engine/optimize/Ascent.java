package welltree.engine.optimize;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A hill climb in batches. A batch tries separate moves from the best point. Moves that gain, and
 * that change different coordinates, mostly gain together too, so later batches try them together.
 *
 * @param value of {@code best}; null until a point has had one
 * @param base the best point with all the moves that have gained and that it lacks
 * @param fruitless how many points have been simulated since the last gain worth the name
 * @param realizations the value of {@code best} on each; none if that is not known
 * @param gains the latest moves that have gained, the newest first
 * @param tried the latest points that had an outcome, the newest first
 */
public record Ascent(
    Point best,
    @Nullable Double value,
    Point base,
    int fruitless,
    List<Double> realizations,
    List<Move> gains,
    List<Tried> tried) {
  private static final double NOTABLE_GAIN = 1e-4;

  /** A move may end where it began, at a bound, or where another did. */
  private static final int DRAWS_PER_MOVE = 20;

  private static final int GAINS_KEPT = 64;
  private static final int POINTS_KEPT = 100;
  private static final int FAILURES_TO_FORGET_A_MOVE = 2;
  private static final int POINTS_PER_COMBINATION = 6;

  /** A point with an outcome. One that was only estimated may deserve another try. */
  public record Tried(Point point, boolean estimated) {}

  /** Makes the moves of one batch, which are counted from 0. */
  @FunctionalInterface
  interface Mover {
    Point move(Point from, int draw);
  }

  public Ascent {
    realizations = List.copyOf(realizations);
    gains = List.copyOf(gains);
    tried = List.copyOf(tried);
  }

  static Ascent from(Point start) {
    return new Ascent(start, null, start, 0, List.of(), List.of(), List.of());
  }

  /** The best point, once it has a value. */
  public Optional<Outcome.Evaluated> incumbent() {
    return Optional.ofNullable(value)
        .map(known -> new Outcome.Evaluated(best, known, realizations));
  }

  List<Proposal> ask(
      Domain domain, RandomGenerator random, HillClimber.Demand demand, Mover mover) {
    List<Proposal> batch = new ArrayList<>();
    Set<Point> taken = new HashSet<>();
    Set<Point> estimated = new HashSet<>();
    tried.forEach(old -> (old.estimated() ? estimated : taken).add(old.point()));
    taken.add(best);
    if (value == null) {
      batch.add(Proposal.ofIterate(domain.feasible(best, best)));
    }
    combinations(domain, random)
        .filter(demand.mayTry())
        .filter(taken::add)
        .limit(Math.min(demand.size() - batch.size(), 1 + demand.size() / POINTS_PER_COMBINATION))
        .forEach(point -> batch.add(Proposal.ofIterate(point)));
    int draws = DRAWS_PER_MOVE * demand.size();
    for (int draw = 0; draw < draws && batch.size() < demand.size(); draw++) {
      Point moved = domain.feasible(mover.move(best, draw), best);
      boolean runsShort = draw > draws / 2;
      if ((runsShort || !estimated.contains(moved))
          && demand.mayTry().test(moved)
          && taken.add(moved)) {
        batch.add(Proposal.ofPerturbation(moved));
      }
    }
    return List.copyOf(batch);
  }

  /**
   * Takes the outcomes of one batch.
   *
   * @param origin the best point when the batch was proposed; null if that is still the best
   */
  public Ascent tell(List<Outcome> outcomes, Outcome.@Nullable Evaluated origin) {
    Optional<Outcome.Evaluated> from =
        Optional.ofNullable(origin)
            .or(this::incumbent)
            .or(() -> Outcome.ranked(outcomes.stream().limit(1).toList()).stream().findFirst());
    List<Move> moves = from.map(start -> gainsAfter(outcomes, start)).orElse(gains);
    List<Tried> known =
        Stream.concat(
                outcomes.stream()
                    .map(told -> new Tried(told.point(), told instanceof Outcome.Estimated)),
                tried.stream())
            .limit(POINTS_KEPT)
            .toList();
    Optional<Outcome.Evaluated> top = Outcome.ranked(outcomes).stream().findFirst();
    double toBeat = origin != null ? origin.value() : requireNonNullElse(value, NEGATIVE_INFINITY);
    boolean notable =
        top.filter(it -> it.value() - toBeat > NOTABLE_GAIN * Math.abs(it.value())).isPresent();
    Optional<Outcome.Evaluated> leader =
        top.filter(it -> value == null || it.value() > value).or(this::incumbent);
    // A screen may be wrong, so its word alone must not end a climb.
    int simulated =
        (int)
            outcomes.stream()
                .filter(it -> !(it instanceof Outcome.Estimated guess && guess.byScreenAlone()))
                .count();
    Point next = leader.map(Outcome::point).orElse(best);
    return new Ascent(
        next,
        leader.map(Outcome.Evaluated::value).orElse(null),
        Move.combine(next, lackedBy(next, moves)),
        notable ? 0 : fruitless + simulated,
        leader.map(Outcome.Evaluated::realizations).orElse(List.of()),
        moves,
        known);
  }

  /** All the moves that the best point lacks, and then halves of them, in case some clash. */
  private Stream<Point> combinations(Domain domain, RandomGenerator random) {
    List<Move> lacked = lackedBy(best, gains);
    Stream<Point> halves =
        Stream.generate(() -> lacked.stream().filter(unused -> random.nextBoolean()).toList())
            .limit(2L * lacked.size())
            .filter(some -> some.size() > 1)
            .map(some -> Move.combine(best, some));
    return Stream.concat(Stream.of(base), halves.toList().stream())
        .filter(point -> !point.equals(best))
        .map(point -> domain.feasible(point, best));
  }

  private List<Move> gainsAfter(List<Outcome> outcomes, Outcome.Evaluated origin) {
    List<Move> moves = new ArrayList<>(gains);
    for (Outcome outcome : outcomes) {
      double gain = outcome.valueOr(NEGATIVE_INFINITY) - origin.value();
      if (outcome.point().equals(origin.point())) {
        continue;
      }
      if (gain > 0) {
        moves.add(0, Move.between(origin.point(), outcome.point(), gain));
      } else {
        moves.replaceAll(
            move ->
                move.endsAt(outcome.point()) && !move.endsAt(origin.point())
                    ? move.failed()
                    : move);
      }
    }
    return moves.stream()
        .filter(move -> move.failures() < FAILURES_TO_FORGET_A_MOVE)
        .limit(GAINS_KEPT)
        .toList();
  }

  /**
   * The moves that can be made from a point, as it is or in place of a move that gained less. The
   * largest gain comes first.
   */
  private static List<Move> lackedBy(Point point, List<Move> moves) {
    Map<Move, Point> without = new HashMap<>();
    moves.stream()
        .filter(move -> move.endsAt(point))
        .forEach(made -> without.put(made, made.undone(point)));
    return moves.stream()
        .filter(move -> !without.containsKey(move))
        .filter(
            move ->
                move.startsAt(point)
                    || without.entrySet().stream()
                        .anyMatch(
                            made ->
                                made.getKey().gain() < move.gain()
                                    && move.startsAt(made.getValue())))
        .sorted(comparingDouble(Move::gain).reversed())
        .toList();
  }
}
