package welltree.engine.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObjectiveTest {
  private static final List<Double> NPVS = List.of(30.0, 10.0, 50.0, 20.0, 40.0);

  @ParameterizedTest
  @CsvSource({
    "MEAN, 0, 30",
    "MEAN_MINUS_STD, 2, -1.6227766", // 30 − 2·√(1000/4)
    "CVAR, 0.4, 15",
    "CVAR, 0.3, 13.3333333", // (10 + 0.5·20) / 1.5
    "CVAR, 0.01, 10",
    "CVAR, 1, 30"
  })
  void eachObjectiveGivesItsTextbookValue(Objective.Kind kind, double parameter, double expected) {
    assertThat(new Objective(kind, parameter).of(NPVS)).isCloseTo(expected, within(1e-6));
  }

  @Test
  void p90IsTheLowCase() {
    Valuation valuation = new Valuation(30, NPVS);

    assertThat(valuation.exceededBy(0.9)).isCloseTo(14, within(1e-9));
    assertThat(valuation.exceededBy(0.5)).isEqualTo(30);
    assertThat(valuation.exceededBy(0.1)).isCloseTo(46, within(1e-9));
  }

  @Test
  void someRealizationsCannotPassForAll() {
    Ensemble ensemble = new Ensemble(List.of("a", "b", "c"), Objective.MEAN);

    assertThatThrownBy(() -> ensemble.value(List.of(1.0, 2.0))).hasMessageContaining("Expected 3");
  }
}
