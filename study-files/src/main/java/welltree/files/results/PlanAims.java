package welltree.files.results;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import welltree.engine.field.Range;
import welltree.engine.risk.Limit;
import welltree.engine.risk.Measure;
import welltree.engine.study.Study;
import welltree.engine.units.UnitSystem;
import welltree.files.text.AimTerms;
import welltree.persistence.query.Outturn;

/**
 * How a plan meets a study's aims, as results.json has it, in the deck's units.
 *
 * @param objective what the study maximizes, which by default is the NPV
 * @param pressure null if the simulator does not report it
 */
public record PlanAims(
    double objective,
    @Nullable Double verifiedObjective,
    @Nullable Pressure pressure,
    List<Check> limits) {
  /**
   * The field's mean pressure at the ends of the report steps.
   *
   * @param min on any realization, as is {@code max}
   * @param end when the field stops, as the mean of the realizations
   */
  public record Pressure(double min, double max, double end) {}

  /**
   * One of the study's limits.
   *
   * @param margin how far {@code worst} is inside the limit; negative beyond it
   * @param kept on the simulator of the search, and on the verifier if that has run the plan
   */
  public record Check(
      String of,
      @Nullable Double min,
      @Nullable Double max,
      double worst,
      double margin,
      @Nullable Double verifiedWorst,
      @Nullable Double verifiedMargin,
      boolean kept) {
    public Measure measure() {
      return Measure.named(of);
    }

    /** Such as {@code the field's pressure at most 300 bar}. */
    public String inWords(AimTerms terms) {
      return terms.limit(measure(), min, max);
    }

    /** Completes "it breaks", with the worse of the two simulators' values. */
    public String breachInWords(AimTerms terms) {
      double worse =
          verifiedWorst != null && verifiedMargin != null && verifiedMargin < margin
              ? verifiedWorst
              : worst;
      return "the limit of %s, with %s".formatted(inWords(terms), terms.amount(measure(), worse));
    }
  }

  /** {@code verified} is empty unless the verifier has run the plan. */
  public static PlanAims of(Study study, Outturn searched, Optional<Outturn> verified) {
    double unit = study.aims().goal().countedAs().unit(study.units());
    return new PlanAims(
        searched.valuation().objective() / unit,
        verified.map(outturn -> outturn.valuation().objective() / unit).orElse(null),
        pressure(searched, study.units().pressure()),
        IntStream.range(0, searched.limits().size())
            .mapToObj(
                index ->
                    check(
                        searched.limits().get(index),
                        verified.map(outturn -> outturn.limits().get(index)),
                        study.units()))
            .toList());
  }

  public List<Check> broken() {
    return limits.stream().filter(limit -> !limit.kept()).toList();
  }

  /** As results.json has them. */
  public ObjectNode toJson() {
    return ResultsJson.tree(this);
  }

  private static @Nullable Pressure pressure(Outturn outturn, double unit) {
    Range range = outturn.pressures();
    return range == null
        ? null
        : new Pressure(
            range.min() / unit,
            range.max() / unit,
            outturn.totals().stream()
                    .mapToDouble(one -> requireNonNull(one.atHorizon().pressure()))
                    .average()
                    .orElseThrow()
                / unit);
  }

  private static Check check(
      Limit.Reading own, Optional<Limit.Reading> verified, UnitSystem units) {
    Limit limit = own.limit();
    double unit = limit.of().unit(units);
    Double min = limit.min();
    Double max = limit.max();
    return new Check(
        limit.of().key(),
        min == null ? null : min / unit,
        max == null ? null : max / unit,
        own.worst() / unit,
        own.margin() / unit,
        verified.map(reading -> reading.worst() / unit).orElse(null),
        verified.map(reading -> reading.margin() / unit).orElse(null),
        own.breach() == 0 && verified.stream().allMatch(reading -> reading.breach() == 0));
  }
}
