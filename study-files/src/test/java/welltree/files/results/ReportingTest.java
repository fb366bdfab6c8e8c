package welltree.files.results;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import welltree.persistence.query.SimulationCounts;

class ReportingTest {
  private static final StudyResults.Value BASE =
      new StudyResults.Value(
          100e6, 100e6, null, null, null, new PlanAims(100e6, 100e6, null, List.of()));

  private static StudyResults.Plan plan(
      String id, String parent, double millions, Double verifiedMillions) {
    return new StudyResults.Plan(
        id,
        parent,
        id.contains("C") ? "controls" : "placement",
        id.substring(0, id.length() - 1),
        id.startsWith("B") ? "B1" : null,
        false,
        true,
        millions * 1e6,
        verifiedMillions == null ? null : verifiedMillions * 1e6,
        millions / 100 - 1,
        verifiedMillions == null ? null : verifiedMillions / 100 - 1,
        null,
        null,
        "",
        null,
        JsonNodeFactory.instance.objectNode(),
        JsonNodeFactory.instance.objectNode(),
        null,
        null,
        new PlanAims(
            millions * 1e6,
            verifiedMillions == null ? null : verifiedMillions * 1e6,
            null,
            List.of()));
  }

  private static List<String> warnings(StudyResults.Plan... plans) {
    return DisagreementText.among(BASE, List.of(plans), List.of(plans));
  }

  @Test
  void theTreeIsRankedByVerifiedNpvAndShowsWhatWasAsked() {
    StudyResults results =
        new StudyResults(
            1,
            "field",
            StudyResults.Status.FINISHED,
            null,
            "METRIC",
            "USD",
            "builtin",
            null,
            "flow",
            null,
            "npv",
            BASE,
            null,
            new SimulationCounts(1450, 12, 0, 0),
            "L1C1",
            List.of(
                plan("L1", null, 112, 110.0),
                plan("L1C1", "L1", 115, 114.0),
                plan("L2", null, 111, 111.0),
                plan("B1L1", "L1", 105, null)),
            List.of(),
            List.of(),
            List.of(
                new StudyResults.Request(
                    "B1", "L1", "--from L1 --drop P2", StudyResults.Stage.OPEN, BASE)),
            List.of(),
            null);

    assertThat(String.join("\n", TreeText.lines(results)))
        .isEqualTo(
            """
            Plan               Level       NPV (flow)    Gain  NPV (builtin)    Gain
            base                          100.0 M USD            100.0 M USD
            ├─ L2              placement  111.0 M USD  +11.0%    111.0 M USD  +11.0%
            └─ L1              placement  110.0 M USD  +10.0%    112.0 M USD  +12.0%
               ├─ best (L1C1)  controls   114.0 M USD  +14.0%    115.0 M USD  +15.0%
               └─ B1           what-if
                  └─ B1L1      placement            -            105.0 M USD   +5.0%

            B1 (open): --from L1 --drop P2
            Best plan: L1C1, 114.0 M USD, +14.0% over the base case, confirmed by flow.
            Simulations: 1,450 run, 12 reused, 0 failed.""");
  }

  @Test
  void simulatorsThatAgreeWithinThreePercentAndOnTheRankingDrawNoWarning() {
    assertThat(warnings(plan("L1", null, 102.9, 100.0), plan("L2", null, 97.1, 99.9))).isEmpty();
  }

  @Test
  void aDifferenceOfMoreThanThreePercentIsNamed() {
    assertThat(warnings(plan("L1", null, 103.1, 100.0)))
        .singleElement()
        .asString()
        .contains("more than 3%", "+3.1% on L1");
  }

  @Test
  void aNearTieInEitherOrderDrawsNoWarning() {
    assertThat(warnings(plan("L1", null, 111, 110.0), plan("L2", null, 110.9, 110.1))).isEmpty();
  }

  @Test
  void aDifferentRankingIsNamed() {
    assertThat(warnings(plan("L1", null, 111, 110.0), plan("L2", null, 110, 111.0)))
        .containsExactly(
            "The simulators disagree on the ranking: the search puts L1 first, and the verifier L2.",
            "The verifier ranks siblings otherwise than their ids say: L2 > L1.");
  }

  @Test
  void aSpreadsheetGetsPlainNumbersAndTextThatStaysText() {
    Csv csv = new Csv();

    csv.row(Arrays.asList("=cmd|x", "-P1 i", -1.5e8, null, "a, \"b\"\nc"));

    assertThat(csv.toString()).isEqualTo("'=cmd|x,'-P1 i,-150000000,,\"a, \"\"b\"\"\nc\"\n");
  }
}
