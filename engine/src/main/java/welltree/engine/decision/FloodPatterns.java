package welltree.engine.decision;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import welltree.engine.field.Column;
import welltree.engine.field.Footprint;
import welltree.engine.field.Range;
import welltree.engine.field.Role;
import welltree.engine.select.LayoutDistance;

/**
 * Layouts as an engineer would sketch them, at random angles and widths. A flood's value depends
 * most on its overall pattern, and no move of one well leads from one pattern to another.
 */
final class FloodPatterns {
  private static final int MOST_COLUMNS = 2_000;

  /** The shares of the field between which a band of producers or of injectors takes its size. */
  private static final Range BAND = new Range(0.03, 0.23);

  /** Of so many places drawn for a well, the one furthest from its fellows is taken. */
  private static final int DRAWS = 6;

  private static final double SHAKE = 0.12;

  private enum Pattern {
    /** Injectors along one edge and producers along the opposite one. */
    LINE_DRIVE,
    /** Producers along an axis, and injectors on both flanks. */
    CENTRAL_PRODUCERS,
    CENTRAL_INJECTORS,
    /** Producers in the middle, and injectors all round. */
    PERIPHERAL,
    /** No order but even spacing, which suits a few wells among many that are drilled. */
    SCATTERED,
    /** The given layout, shaken: it may know where the oil is, as the outline does not. */
    SHAKEN
  }

  private final Footprint footprint;
  private final List<Column> field;
  private final double centreX;
  private final double centreY;

  FloodPatterns(List<Column> open, Footprint footprint) {
    this.footprint = footprint;
    // A multiple of a large prime samples a vast field evenly, without aliasing its rows.
    this.field =
        open.size() <= MOST_COLUMNS
            ? open
            : LongStream.range(0, MOST_COLUMNS)
                .mapToObj(n -> open.get((int) (n * 1_000_003 % open.size())))
                .toList();
    this.centreX = field.stream().map(footprint::x).reduce(0.0, Double::sum) / field.size();
    this.centreY = field.stream().map(footprint::y).reduce(0.0, Double::sum) / field.size();
  }

  /** A column for each of the wells, which may yet break a constraint. */
  List<Column> sketch(List<LayoutDistance.Site> wells, RandomGenerator random) {
    Pattern pattern = Pattern.values()[random.nextInt(Pattern.values().length)];
    if (pattern == Pattern.SHAKEN) {
      return wells.stream().map(well -> shaken(well.column(), random)).toList();
    }
    double angle = 2 * Math.PI * random.nextDouble();
    List<Column> ordered =
        field.stream()
            .sorted(comparingDouble(column -> towardsInjectors(column, pattern, angle)))
            .toList();
    List<Column> producing = ordered.subList(0, bandSize(pattern, random));
    List<Column> injecting =
        ordered.subList(field.size() - bandSize(pattern, random), field.size());
    List<Column> layout = new ArrayList<>();
    for (LayoutDistance.Site well : wells) {
      layout.add(roomiest(well.role() == Role.PRODUCER ? producing : injecting, layout, random));
    }
    return layout;
  }

  private double towardsInjectors(Column column, Pattern pattern, double angle) {
    double x = footprint.x(column) - centreX;
    double y = footprint.y(column) - centreY;
    double across = x * StrictMath.cos(angle) + y * StrictMath.sin(angle);
    return switch (pattern) {
      case LINE_DRIVE -> across;
      case CENTRAL_PRODUCERS -> Math.abs(across);
      case CENTRAL_INJECTORS -> -Math.abs(across);
      case PERIPHERAL -> x * x + y * y;
      case SCATTERED, SHAKEN -> 0;
    };
  }

  private int bandSize(Pattern pattern, RandomGenerator random) {
    return pattern == Pattern.SCATTERED
        ? field.size()
        : (int) Math.ceil(BAND.unscale(random.nextDouble()) * field.size());
  }

  private Column roomiest(List<Column> band, List<Column> placed, RandomGenerator random) {
    return Stream.generate(() -> band.get(random.nextInt(band.size())))
        .limit(DRAWS)
        .max(
            comparingDouble(
                column ->
                    placed.stream()
                        .mapToDouble(other -> footprint.metresBetween(column, other))
                        .min()
                        .orElse(0)))
        .orElseThrow();
  }

  private Column shaken(Column column, RandomGenerator random) {
    return new Column(
        column.i() + (int) Math.round(SHAKE * footprint.nx() * random.nextGaussian()),
        column.j() + (int) Math.round(SHAKE * footprint.ny() * random.nextGaussian()));
  }
}
