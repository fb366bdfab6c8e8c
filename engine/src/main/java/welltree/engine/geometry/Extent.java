package welltree.engine.geometry;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/** The smallest upright rectangle around points on the map, in metres. */
public record Extent(double west, double east, double south, double north) {
  /** Takes at least one point. */
  public static Extent of(List<Vector> points) {
    DoubleSummaryStatistics x = points.stream().mapToDouble(Vector::x).summaryStatistics();
    DoubleSummaryStatistics y = points.stream().mapToDouble(Vector::y).summaryStatistics();
    return new Extent(x.getMin(), x.getMax(), y.getMin(), y.getMax());
  }

  public Extent widenedBy(double metres) {
    return new Extent(west - metres, east + metres, south - metres, north + metres);
  }

  /** Empty if the two have no area in common. */
  public Optional<Extent> sharedWith(Extent other) {
    return Optional.of(
            new Extent(
                Math.max(west, other.west),
                Math.min(east, other.east),
                Math.max(south, other.south),
                Math.min(north, other.north)))
        .filter(both -> both.west < both.east && both.south < both.north);
  }

  public double longerSide() {
    return Math.max(east - west, north - south);
  }
}
