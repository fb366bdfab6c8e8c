package welltree.engine.study;

import java.util.Locale;
import java.util.Optional;
import welltree.engine.drilling.PathRules;
import welltree.engine.drilling.Platform;
import welltree.engine.field.Footprint;
import welltree.engine.field.Range;
import welltree.engine.field.Well;
import welltree.engine.field.WellPath;

/** The rules that a well's path must keep, whatever the other wells do. */
public final class PathViolations {
  /**
   * In degrees above the horizontal. A toe may lie higher than its heel, but no bit drills upwards.
   */
  private static final int STEEPEST_CLIMB = 20;

  /** In metres, for a length that is fixed: the ends of a path are rounded. */
  private static final double ROUNDING = 0.05;

  private PathViolations() {}

  /**
   * The first rule that it breaks, in words that follow the well's name. {@code ground} is the
   * well's.
   */
  public static Optional<String> of(
      WellPath path, Well well, Ground ground, Study study, Footprint footprint) {
    PathRules rules = study.drilling().paths();
    return ground
        .breach(path)
        .or(() -> ofShape(path, well.siting().lengths()))
        .or(() -> well.movable() ? ofPlace(path, footprint) : Optional.empty())
        .or(
            () ->
                rules.withinLimit(well.name(), path).isPresent()
                    ? Optional.empty()
                    : Optional.of(outOfReach(well, rules)));
  }

  /** Of the rules on a path's turns, length and slope. */
  public static Optional<String> ofShape(WellPath path, Range lengths) {
    if (!path.keepsDoglegLimit()) {
      return Optional.of("cannot pass through its guide points within drilling.max-dogleg");
    }
    double length = path.course().length();
    double slack = lengths.isFixed() ? ROUNDING : 1e-9 * length;
    if (length < lengths.min() - slack || length > lengths.max() + slack) {
      boolean isShort = length < lengths.min();
      return Optional.of(
          String.format(
              Locale.ROOT,
              "is completed over %.1f m, %s %.1f m",
              length,
              isShort ? "less than its least length of" : "more than its greatest length of",
              isShort ? lengths.min() : lengths.max()));
    }
    double steepest = StrictMath.sin(Math.toRadians(STEEPEST_CLIMB));
    return path.lines().stream()
            .anyMatch(line -> line.start().z() - line.end().z() > line.length() * steepest)
        ? Optional.of("climbs from heel to toe by more than " + STEEPEST_CLIMB + " degrees")
        : Optional.empty();
  }

  /** Of the rules that keep a path in the reservoir. */
  public static Optional<String> ofPlace(WellPath path, Footprint footprint) {
    if (!footprint.encloses(path)) {
      return Optional.of("runs beyond the columns that have an active cell");
    }
    return footprint.isEnteredBy(path)
        ? Optional.empty()
        : Optional.of("passes above or below the reservoir");
  }

  private static String outOfReach(Well well, PathRules rules) {
    return "cannot be reached from "
        + rules.platformOf(well.name()).map(Platform::name).orElse("the surface")
        + (rules.turnRadius() > 0 ? " within drilling.max-dogleg" : " without drilling upwards");
  }
}
