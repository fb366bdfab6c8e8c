package welltree.files.text;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.engine.risk.Goal;
import welltree.engine.risk.Limit;
import welltree.engine.risk.Measure;
import welltree.engine.study.Study;
import welltree.engine.units.UnitSystem;

/** A study's objective and limits in words. Amounts are in the deck's units. */
public record AimTerms(UnitSystem system, String currency) {
  private static final MathContext DIGITS = new MathContext(5);

  public static AimTerms of(Study study) {
    return new AimTerms(study.units(), study.economics().currency());
  }

  /** Such as {@code the oil produced}, or {@code the NPV - 5 USD/sm3 × the water produced}. */
  public String goal(Goal goal) {
    return goal.isPlain()
        ? goal.countedAs().words()
        : goal.terms().stream().map(this::term).collect(joining(" + ")).replace("+ -", "- ");
  }

  /** Such as {@code the field's pressure at most 300 bar}. */
  public String limit(Limit limit) {
    double unit = limit.of().unit(system);
    Double min = limit.min();
    Double max = limit.max();
    return limit(limit.of(), min == null ? null : min / unit, max == null ? null : max / unit);
  }

  public String limit(Measure of, @Nullable Double min, @Nullable Double max) {
    return of.words()
        + " "
        + Stream.concat(
                Stream.ofNullable(min).map(bound -> "at least " + amount(of, bound)),
                Stream.ofNullable(max).map(bound -> "at most " + amount(of, bound)))
            .collect(joining(" and "));
  }

  public String amount(Measure of, double value) {
    return of == Measure.NPV
        ? Formats.money(value, currency)
        : number(value) + " " + new DeckUnits(system).unitOf(of);
  }

  private String term(Goal.Term term) {
    String weight = number(term.weight() * term.of().unit(system));
    if (term.of() == Measure.NPV) {
      return (term.weight() == 1 ? "" : weight + " × ") + term.of().words();
    }
    return "%s %s per %s × %s"
        .formatted(weight, currency, new DeckUnits(system).unitOf(term.of()), term.of().words());
  }

  private static String number(double value) {
    return Math.abs(value) >= 1e3
        ? Formats.whole(Math.round(value))
        : BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString();
  }
}
