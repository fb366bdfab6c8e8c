package welltree.engine.select;

import java.util.List;
import java.util.function.Function;
import welltree.engine.design.Design;
import welltree.engine.field.Column;
import welltree.engine.field.Role;

/** Algorithm 1: how far apart two layouts are, whatever their wells are called. */
public final class LayoutDistance {
  private LayoutDistance() {}

  /** A well without its name: the columns of its heel and its toe. */
  public record Site(Role role, Column column, Column toe) {
    public Site(Role role, Column column) {
      this(role, column, column);
    }

    /** The mean distance of the ends. The reservoir cannot tell a heel from a toe. */
    double cellsTo(Site other) {
      return Math.min(
              column.cellsTo(other.column) + toe.cellsTo(other.toe),
              column.cellsTo(other.toe) + toe.cellsTo(other.column))
          / 2;
    }
  }

  /** The wells of a design. */
  public static List<Site> sites(Design design, Function<String, Role> roleOf) {
    return design.wells().stream()
        .map(
            plan ->
                new Site(roleOf.apply(plan.name()), plan.column(), plan.placement().toeColumn()))
        .toList();
  }

  /** In cells, summed over the wells. Algorithm 1 is not symmetric, so this averages both ways. */
  public static double between(List<Site> a, List<Site> b, boolean matchRoles) {
    return (oneWay(a, b, matchRoles) + oneWay(b, a, matchRoles)) / 2;
  }

  private static double oneWay(List<Site> from, List<Site> to, boolean matchRoles) {
    double sum = 0;
    for (Site site : from) {
      sum +=
          to.stream()
              .filter(other -> !matchRoles || other.role() == site.role())
              .mapToDouble(site::cellsTo)
              .min()
              .orElseThrow(() -> new IllegalArgumentException("No well matches " + site));
    }
    return sum;
  }
}
