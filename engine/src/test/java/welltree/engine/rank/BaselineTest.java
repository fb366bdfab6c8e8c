package welltree.engine.rank;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaselineTest {
  private record Plan(String id, String branch, double npv, Double verifiedNpv)
      implements Rankable {}

  @ParameterizedTest
  @CsvSource({
    "120, 119, true, true",
    "120, 46, true, false",
    "101, 99.99, true, false",
    "101, 100.001, true, false",
    "99, 105, true, true",
    "120, , true, true",
    "100, , true, false",
    "90, 90.5, false, true",
    "100.5, 99.5, false, true",
    "120, 46, false, false"
  })
  void aPlanIsTheBestOnlyIfItsGainHolds(
      double npv, Double verified, boolean baseCaseIsAnAnswer, boolean isBest) {
    Ranking<Plan> ranking = Ranking.forTheBest(List.of(new Plan("L1", "L", npv, verified)), true);

    assertThat(ranking.above(new Baseline(100, 100.0, baseCaseIsAnAnswer)).plans())
        .hasSize(isBest ? 1 : 0);
  }

  @Test
  void aRefutedPlanGivesWayWhileOthersWaitForTheVerifier() {
    List<Plan> plans = List.of(new Plan("L1", "L", 130, 50.0), new Plan("L2", "L", 120, null));

    assertThat(Ranking.forTheBest(plans, false).above(new Baseline(100, 100.0, true)).plans())
        .extracting(Plan::id)
        .containsExactly("L2");
  }
}
