package welltree.dashboard.handover;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.DoubleFunction;
import welltree.files.results.PlanAims;
import welltree.files.text.AimTerms;

/**
 * How near a plan comes to one of the study's limits, in words.
 *
 * @param reached the value that comes nearest, at any time and on any realization
 * @param margin how far that is inside the limit, or else beyond it
 */
public record Margin(String limit, String reached, String margin, boolean kept) {

  private static final MathContext DIGITS = new MathContext(3);

  /** {@code room} is negative beyond the limit, and is 0 at it. */
  static Margin of(String limit, double reached, double room, DoubleFunction<String> amount) {
    String margin =
        room > 0
            ? amount.apply(room)
            : room == 0 ? "at the limit" : amount.apply(-room) + " beyond";
    return new Margin(limit, amount.apply(reached), margin, room >= 0);
  }

  /** By the simulator that comes nearer to it. */
  static Margin of(PlanAims.Check check, AimTerms terms) {
    Double verified = check.verifiedMargin();
    boolean byVerifier = verified != null && verified < check.margin();
    double room = byVerifier ? requireNonNull(verified) : check.margin();
    return of(
        check.inWords(terms),
        byVerifier ? requireNonNull(check.verifiedWorst()) : check.worst(),
        new BigDecimal(check.kept() ? Math.max(0, room) : room, DIGITS).doubleValue(),
        value -> terms.amount(check.measure(), value));
  }
}
