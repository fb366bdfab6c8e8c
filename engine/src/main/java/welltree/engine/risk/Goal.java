package welltree.engine.risk;

import java.util.Collections;
import java.util.List;
import welltree.engine.simulation.Production;

/**
 * What a study maximizes on each realization: a weighted sum of measures.
 *
 * @param countedAs the measure whose unit the sum has; {@link Measure#NPV} for any sum of money
 */
public record Goal(List<Term> terms, Measure countedAs) {
  public static final Goal NPV = most(Measure.NPV);

  /**
   * A rate counts at its peak, and any other measure as it is when the field stops.
   *
   * @param weight for each SI unit
   * @param source where the study file sets it, as the start of a message
   */
  public record Term(Measure of, double weight, String source) {
    private double value(double npv, Production untilTheStop) {
      List<Double> values = of.required(npv, untilTheStop, source);
      return weight
          * (of.kind() == Measure.Kind.RATE
              ? Collections.max(values)
              : values.get(values.size() - 1));
    }
  }

  public Goal {
    terms = List.copyOf(terms);
  }

  /** Takes a measure that every simulator reports. */
  public static Goal most(Measure measure) {
    return new Goal(List.of(new Term(measure, 1, "")), measure);
  }

  public boolean isNpv() {
    return equals(NPV);
  }

  /** Whether it is one measure, and no weighted sum. */
  public boolean isPlain() {
    return equals(most(countedAs));
  }

  double of(double npv, Production untilTheStop) {
    return terms.stream()
        .map(term -> term.value(npv, untilTheStop))
        .reduce(Double::sum)
        .orElseThrow();
  }
}
