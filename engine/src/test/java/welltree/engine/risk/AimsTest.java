package welltree.engine.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Production;

class AimsTest {
  /**
   * Three steps of 10 s: oil at 3, 2 and 1 m³/s, water at 0, 4 and 2, and 5 injected throughout.
   */
  private static final Production FLOOD =
      new Production(
          List.of(
              new Production.Totals(10, 30, 0, 50, 600, null, 7.0, 200.0),
              new Production.Totals(20, 50, 40, 100, 1000, null, 8.0, 240.0),
              new Production.Totals(30, 60, 60, 150, 1200, null, 9.0, 220.0)));

  private static Aims limiting(Measure of, Double min, Double max) {
    return new Aims(Goal.NPV, List.of(new Limit(of, min, max, "a.yaml, line 3: ")), List.of());
  }

  private static Valuation valued(double npv, double mostPressure, Steering steering) {
    Aims aims = limiting(Measure.PRESSURE, null, mostPressure);
    return aims.value(List.of(aims.performance(npv, FLOOD, false)), Ensemble.NONE, steering);
  }

  @ParameterizedTest
  @CsvSource({
    "npv, 1000",
    "oil, 60",
    "gas, 1200",
    "water, 60",
    "injected, 150",
    "gas-injected, 9",
    "oil-rate, 3 2 1",
    "gas-rate, 60 40 20",
    "water-rate, 0 4 2",
    "liquid-rate, 3 6 3",
    "injection-rate, 5 5 5",
    "pressure, 200 240 220"
  })
  void eachMeasureReadsItsOwnValues(String key, String values) {
    assertThat(Measure.named(key).of(1000, FLOOD))
        .isEqualTo(Stream.of(values.split(" ")).map(Double::valueOf).toList());
  }

  @ParameterizedTest
  @CsvSource({"190, 260, 200, 10", "150, 245, 240, 5", "210, , 200, -10", ", 200, 240, -40"})
  void aLimitIsJudgedAtItsWorstStep(Double min, Double max, double worst, double margin) {
    Limit.Reading reading =
        new Limit(Measure.PRESSURE, min, max, "").read(List.of(200.0, 240.0, 220.0));

    assertThat(List.of(reading.worst(), reading.margin())).containsExactly(worst, margin);
  }

  @Test
  void aRateThatIsHeldAtItsLimitKeepsIt() {
    assertThat(limiting(Measure.INJECTION_RATE, null, 4.9999).performance(1, FLOOD, true).strain())
        .isZero();
    assertThat(limiting(Measure.INJECTION_RATE, null, 4.99).performance(1, FLOOD, true).breach())
        .isPositive();
  }

  @Test
  void aWeightedGoalCountsAPeakRateAndTheLastPressure() {
    Goal goal =
        new Goal(
            List.of(
                new Goal.Term(Measure.NPV, 0.5, ""),
                new Goal.Term(Measure.WATER, -2, ""),
                new Goal.Term(Measure.LIQUID_RATE, -10, ""),
                new Goal.Term(Measure.PRESSURE, 1, "")),
            Measure.NPV);

    assertThat(goal.of(1000, FLOOD)).isEqualTo(500 - 120 - 60 + 220);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1000, -1000})
  void theScoreFallsWithTheBreachAndHasNoCliff(double npv) {
    List<Double> scores =
        Stream.of(240.0, 239.999, 235.0, 200.0)
            .map(most -> valued(npv, most, Steering.FIRM).score())
            .toList();

    assertThat(scores).doesNotHaveDuplicates().isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(scores.get(0)).isEqualTo(npv);
    assertThat(scores.get(1)).isCloseTo(npv, within(1.0));
  }

  @Test
  void aDesignThatKeepsTheLimitGoesFirstUnlessALaterLevelCanMendTheOther() {
    Valuation poor = valued(10, 240, Steering.FIRM);

    assertThat(Valuation.BEST_FIRST.compare(poor, valued(1000, 239, Steering.FIRM))).isNegative();
    assertThat(Valuation.BEST_FIRST.compare(poor, valued(1000, 239, Steering.GENTLE))).isPositive();
    assertThat(poor.improvesOn(valued(1000, 239, Steering.GENTLE))).isTrue();
    assertThat(valued(1000, 239, Steering.FIRM).improvesOn(poor)).isFalse();
  }

  @Test
  void aBreachOnOneRealizationIsABreach() {
    Aims aims = limiting(Measure.NPV, 0.0, null);
    Valuation both =
        aims.value(
            Stream.of(9e6, -1e6).map(npv -> aims.performance(npv, FLOOD, false)).toList(),
            new Ensemble(List.of("a", "b"), Objective.MEAN),
            Steering.FIRM);

    assertThat(both.npv()).isEqualTo(4e6);
    assertThat(both.keepsLimits()).isFalse();
  }

  @Test
  void aSearchThatIsToBeVerifiedAimsInsideTheLimit() {
    Aims aims = limiting(Measure.PRESSURE, null, 241.0);

    assertThat(aims.performance(1, FLOOD, false).strain()).isZero();
    assertThat(aims.performance(1, FLOOD, true).strain()).isPositive();
    assertThat(aims.performance(1, FLOOD, true).breach()).isZero();
  }

  @Test
  void aTighterLimitImpliesALooserOne() {
    Aims own = limiting(Measure.PRESSURE, null, 300.0);

    assertThat(
            Stream.of(
                    limiting(Measure.PRESSURE, 100.0, 290.0),
                    limiting(Measure.PRESSURE, null, 310.0),
                    limiting(Measure.OIL, null, 290.0),
                    Aims.NPV)
                .map(other -> other.imply(own)))
        .containsExactly(true, false, false, false);
  }

  @Test
  void aLimitOnWhatIsNotReportedIsRefusedWithItsLine() {
    Production bare = new Production(List.of(new Production.Totals(10, 1, 1, 1, 0)));

    assertThatThrownBy(() -> limiting(Measure.PRESSURE, null, 1.0).performance(1, bare, false))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(
            "a.yaml, line 3: The simulator did not report the field's pressure");
  }
}
