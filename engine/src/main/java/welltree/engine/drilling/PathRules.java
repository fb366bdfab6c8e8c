package welltree.engine.drilling;

import java.util.List;
import java.util.Optional;
import welltree.engine.field.WellPath;
import welltree.engine.geometry.Course;
import welltree.engine.geometry.Trajectory;

/**
 * How wells reach their paths, and what that costs.
 *
 * @param turnRadius in metres, of the sharpest turn that the dogleg limit allows; 0 without a limit
 * @param costPerMetre of measured depth
 */
public record PathRules(List<Platform> platforms, double turnRadius, double costPerMetre) {
  public static final PathRules NONE = new PathRules(List.of(), 0, 0);

  public PathRules {
    platforms = List.copyOf(platforms);
  }

  public Optional<Platform> platformOf(String well) {
    return platforms.stream().filter(platform -> platform.wells().contains(well)).findFirst();
  }

  /** Empty if the well cannot reach the path's heel within the dogleg limit. */
  public Optional<Trajectory> withinLimit(String well, WellPath path) {
    Course course = path.course();
    return platformOf(well)
        .map(platform -> Trajectory.from(platform.kickOff(), course.first(), turnRadius))
        .orElseGet(() -> Trajectory.fromAbove(course.first(), turnRadius))
        .map(toTheHeel -> toTheHeel.goingOnAlong(course));
  }

  /** One with sharp corners where none keeps the limit, so that any design has a cost. */
  public Trajectory trajectory(String well, WellPath path) {
    return withinLimit(well, path)
        .orElseGet(
            () ->
                Trajectory.withCorners(
                        platformOf(well).map(Platform::kickOff).orElse(path.heel()),
                        path.course().first())
                    .goingOnAlong(path.course()));
  }
}
