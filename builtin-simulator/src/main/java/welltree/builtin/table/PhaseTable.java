package welltree.builtin.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A phase's shrinkage b = 1/B and its b/μ, bilinear in two variables and linear beyond the table.
 * Decks are interpolated in these two quantities, not in B and μ. Immutable.
 */
public final class PhaseTable {
  private final Knots xs;
  private final Knots ys;

  /** b and b/μ at each node, with y running fastest. */
  private final double[] nodes;

  /** One row of a deck's table. */
  public record Row(double y, double volumeFactor, double viscosity) {}

  /** The table along y at one x. It needs two or more rows, in any order. */
  public record Branch(double x, List<Row> rows) {
    public Curve shrinkage() {
      return curve(row -> 1 / row.volumeFactor);
    }

    public Curve shrinkageOverViscosity() {
      return curve(row -> 1 / (row.volumeFactor * row.viscosity));
    }

    private Curve curve(ToDoubleFunction<Row> value) {
      List<Row> rising = rows.stream().sorted(Comparator.comparingDouble(Row::y)).toList();
      return Curve.extrapolated(
          rising.stream().mapToDouble(Row::y).toArray(),
          rising.stream().mapToDouble(value).toArray());
    }
  }

  /** What a look-up finds. */
  public static final class Sample {
    public double shrinkage;
    public double shrinkageByX;
    public double shrinkageByY;
    public double shrinkageOverViscosity;
  }

  /** Takes two or more branches, in rising order. */
  public PhaseTable(List<Branch> branches) {
    double[] y =
        withoutNearCopies(
            branches.stream()
                .flatMap(branch -> branch.rows.stream())
                .mapToDouble(Row::y)
                .sorted()
                .toArray());
    xs = new Knots(branches.stream().mapToDouble(Branch::x).toArray());
    ys = new Knots(y);
    nodes = new double[2 * branches.size() * y.length];
    int at = 0;
    for (Branch branch : branches) {
      Curve first = branch.shrinkage();
      Curve second = branch.shrinkageOverViscosity();
      for (double knot : y) {
        nodes[at++] = first.at(knot);
        nodes[at++] = second.at(knot);
      }
    }
  }

  /** Knots that differ by rounding alone would give a slope of pure noise. */
  private static double[] withoutNearCopies(double[] sorted) {
    double grain = 1e-7 * (sorted[sorted.length - 1] - sorted[0]);
    double[] kept = sorted.clone();
    int count = 1;
    for (double knot : sorted) {
      if (knot - kept[count - 1] > grain) {
        kept[count++] = knot;
      }
    }
    return Arrays.copyOf(kept, count);
  }

  public void lookUp(double x, double y, Sample sample) {
    int row = xs.interval(x);
    int column = ys.interval(y);
    double perWidth = 1 / (xs.at(row + 1) - xs.at(row));
    double perHeight = 1 / (ys.at(column + 1) - ys.at(column));
    double u = (x - xs.at(row)) * perWidth;
    double v = (y - ys.at(column)) * perHeight;
    int near = 2 * (row * ys.count() + column);
    int far = near + 2 * ys.count();

    double nearRise = nodes[near + 2] - nodes[near];
    double farRise = nodes[far + 2] - nodes[far];
    double nearValue = nodes[near] + v * nearRise;
    double across = nodes[far] + v * farRise - nearValue;
    sample.shrinkage = nearValue + u * across;
    sample.shrinkageByX = across * perWidth;
    sample.shrinkageByY = (nearRise + u * (farRise - nearRise)) * perHeight;

    double nearRatio = nodes[near + 1] + v * (nodes[near + 3] - nodes[near + 1]);
    double farRatio = nodes[far + 1] + v * (nodes[far + 3] - nodes[far + 1]);
    sample.shrinkageOverViscosity = nearRatio + u * (farRatio - nearRatio);
  }
}
