package welltree.dashboard.figures;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;

/** Keeps figures small, however long a study or a schedule is. */
final class Thinning {
  private Thinning() {}

  /** No more than {@code most} items, evenly spread, with the first and the last among them. */
  static <T> List<T> evenly(List<T> items, int most) {
    long last = items.size() - 1L;
    return items.size() <= most
        ? items
        : IntStream.range(0, most).mapToObj(n -> items.get((int) (n * last / (most - 1)))).toList();
  }

  /** As many digits as any figure shows, so that the rest take no room. */
  static double rounded(double value) {
    return new BigDecimal(value, MathContext.DECIMAL32).doubleValue();
  }
}
