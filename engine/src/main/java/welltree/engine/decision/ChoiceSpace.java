package welltree.engine.decision;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.engine.design.Design;
import welltree.engine.optimize.Point;
import welltree.engine.optimize.StepRun;
import welltree.engine.study.Level;

/**
 * Choices among a few options, such as whether a zone is open. Each option has an equal part of its
 * coordinate's range.
 *
 * @param kind of the level, which decides how distances are measured
 * @param repair makes a design keep the rules that tie several choices together
 */
record ChoiceSpace(
    List<Choice> all, Level.Variables kind, Design start, UnaryOperator<Design> repair)
    implements RepairingSpace {
  /** Where wells compete for room, one can only open as another shuts. */
  private static final double SHARE_OF_SWAPS = 0.3;

  /** One choice for one well, or that choice in each of several control steps. */
  interface Choice {
    int options();

    /** Counted from 0. */
    List<Integer> in(Design design);

    Design with(Design design, List<Integer> chosen);
  }

  @Override
  public int wells() {
    return all.size();
  }

  @Override
  public Point encode(Design design) {
    return new Point(
        all.stream()
            .flatMap(choice -> choice.in(design).stream().map(option -> middleOf(option, choice)))
            .toList());
  }

  @Override
  public Point feasible(Point wanted, Point from) {
    return encode(decode(wanted));
  }

  /** Each choice at an option of its own, for all time. */
  @Override
  public List<Point> otherStarts(int count, RandomGenerator random) {
    Supplier<Point> draw =
        () ->
            new Point(
                lengths()
                    .flatMap(length -> Collections.nCopies(length, random.nextDouble()).stream())
                    .toList());
    return Stream.generate(draw).limit(count).map(point -> feasible(point, point)).toList();
  }

  /** Over a run of steps, a choice takes another option, or changes places with a like choice. */
  @Override
  public Point turned(Point from, int series, double spent, RandomGenerator random) {
    List<Integer> lengths = series(from.dimension());
    Choice choice = all.get(series);
    StepRun run = StepRun.draw(lengths.get(series), spent, random);
    List<Double> coordinates = new ArrayList<>(from.coordinates());
    List<Double> own = part(coordinates, lengths, series, run);
    List<Integer> alike =
        IntStream.range(0, all.size())
            .filter(
                other ->
                    lengths.get(other).equals(lengths.get(series))
                        && all.get(other).options() == choice.options())
            .filter(other -> !part(coordinates, lengths, other, run).equals(own))
            .boxed()
            .toList();
    if (!alike.isEmpty() && random.nextDouble() < SHARE_OF_SWAPS) {
      List<Double> theirs =
          part(coordinates, lengths, alike.get(random.nextInt(alike.size())), run);
      IntStream.range(0, own.size())
          .forEach(step -> own.set(step, theirs.set(step, own.get(step))));
    } else {
      int now = optionAt(own.get(random.nextInt(own.size())), choice);
      Collections.fill(
          own, middleOf((now + random.nextInt(1, choice.options())) % choice.options(), choice));
    }
    return new Point(coordinates);
  }

  /** A zone may hold nothing that flows. */
  @Override
  public boolean hasPlateaus() {
    return kind != Level.Variables.PLACEMENT;
  }

  @Override
  public List<Integer> series(int dimension) {
    return lengths().toList();
  }

  @Override
  public int places(int dimension) {
    return 0;
  }

  @Override
  public double grain(int coordinate) {
    return 1.0
        / all.stream()
            .flatMap(choice -> choice.in(start).stream().map(unused -> choice))
            .toList()
            .get(coordinate)
            .options();
  }

  @Override
  public double distance(Design a, Design b) {
    return Math.sqrt(differences(a, b));
  }

  /** Among controls, the share of the choices that differ. Elsewhere one makes another plan. */
  @Override
  public double separation(Design a, Design b) {
    return kind == Level.Variables.CONTROLS
        ? differences(a, b) / Math.max(1, encode(a).dimension())
        : differences(a, b) * kind.usualMinDistance();
  }

  private double differences(Design a, Design b) {
    Point first = encode(a);
    Point second = encode(b);
    return (double)
        IntStream.range(0, first.dimension())
            .filter(index -> first.get(index) != second.get(index))
            .count();
  }

  @Override
  public Design asAsked(Point point, Design onto) {
    Design design = onto;
    Iterator<Double> coordinates = point.coordinates().iterator();
    for (Choice choice : all) {
      List<Integer> before = choice.in(design);
      List<Integer> chosen = new ArrayList<>();
      before.forEach(unused -> chosen.add(optionAt(coordinates.next(), choice)));
      design = chosen.equals(before) ? design : choice.with(design, chosen);
    }
    return design;
  }

  private Stream<Integer> lengths() {
    return all.stream().map(choice -> choice.in(start).size());
  }

  /** A view of one choice's coordinates in a run of steps. */
  private static List<Double> part(
      List<Double> coordinates, List<Integer> lengths, int series, StepRun run) {
    int first = lengths.stream().limit(series).mapToInt(Integer::intValue).sum();
    return coordinates.subList(first + run.first(), first + run.end());
  }

  private static double middleOf(int option, Choice choice) {
    return (option + 0.5) / choice.options();
  }

  private static int optionAt(double coordinate, Choice choice) {
    return Math.min(choice.options() - 1, (int) (coordinate * choice.options()));
  }
}
