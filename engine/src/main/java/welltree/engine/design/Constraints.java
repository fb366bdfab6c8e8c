package welltree.engine.design;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import welltree.engine.field.Column;
import welltree.engine.field.Footprint;
import welltree.engine.field.Role;

/**
 * What every delivered plan must respect.
 *
 * @param minSpacing the least distance between two wells, in metres
 * @param maxRates in surface m³/s, the most that the targets of the wells of a role may add up to,
 *     where no simulator shares a limit out
 */
public record Constraints(
    double minSpacing, List<Area> avoid, Map<Role, Double> maxRates, Capacity capacity, Land land) {
  public static final Constraints NONE =
      new Constraints(0, List.of(), Map.of(), Capacity.NONE, Land.ANY);

  /** Keeps round-off in the grid's coordinates from rejecting wells at exactly the spacing. */
  private static final double TOLERANCE_METRES = 1e-6;

  public Constraints {
    avoid = List.copyOf(avoid);
    maxRates = Map.copyOf(maxRates);
  }

  /** The areas to avoid, and those around the deck's other wells. */
  public List<Area> barred() {
    return Stream.concat(
            avoid.stream(), land.oldWells().stream().flatMap(well -> well.surroundings().stream()))
        .toList();
  }

  public boolean avoids(Column column) {
    return barred().stream().anyMatch(area -> area.contains(column));
  }

  /**
   * How much too close two wells stand: 0 if they may, up to 1 in the same column. Two wells never
   * share a column, even without a minimum spacing.
   */
  public double crowding(Column a, Column b, Footprint footprint) {
    return a.equals(b) ? 1 : crowding(footprint.metresBetween(a, b));
  }

  /** The same along the whole of two wells, as seen from above. */
  public double crowding(WellPlan a, WellPlan b, Footprint footprint) {
    return Collections.disjoint(a.columns(), b.columns())
        ? crowding(a.placement().metresTo(b.placement(), footprint))
        : 1;
  }

  private double crowding(double metresApart) {
    double shortfall = minSpacing - metresApart;
    return shortfall > TOLERANCE_METRES ? shortfall / minSpacing : 0;
  }

  /** Whether a well would keep its distance from those that are placed already. */
  public boolean leaveRoom(WellPlan well, List<WellPlan> placed, Footprint footprint) {
    return placed.stream().allMatch(other -> crowding(well, other, footprint) == 0);
  }

  /** Infinite where there is no limit. */
  public double maxRate(Role role) {
    return maxRates.getOrDefault(role, Double.POSITIVE_INFINITY);
  }

  /** Whether each plan that respects these is sure to respect {@code other}. */
  public boolean imply(Constraints other) {
    List<Area> barred = barred();

    return minSpacing >= other.minSpacing
        && capacity.implies(other.capacity)
        && land.implies(other.land)
        && other.barred().stream()
            .allMatch(area -> barred.contains(area) || area.columns().allMatch(this::avoids))
        && Stream.of(Role.values()).allMatch(role -> maxRate(role) <= other.maxRate(role));
  }

  public Constraints on(Land other) {
    return new Constraints(minSpacing, avoid, maxRates, capacity, other);
  }

  public Constraints avoiding(List<Area> more) {
    return new Constraints(
        minSpacing,
        Stream.concat(avoid.stream(), more.stream()).toList(),
        maxRates,
        capacity,
        land);
  }

  public Constraints with(Capacity other) {
    return new Constraints(minSpacing, avoid, maxRates, other, land);
  }
}
