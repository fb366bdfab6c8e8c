package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.testsupport.Channels;

/** A short study of the example field by the default search. */
class AlternativesTest {
  @TempDir static Path folder;
  private static CommandResult run;
  private static JsonNode results;

  @BeforeAll
  static void runOnce() throws IOException {
    run =
        CommandResult.of(
            "run",
            Channels.STUDY,
            "--out",
            folder,
            "--set=simulator.verify=none",
            "--set=levels=[{optimize: placement, simulations: 250}, {optimize: controls, simulations: 50}]");
    results = CommandResult.of("status", folder, "--json").json();
  }

  private static JsonNode solution(String id) {
    return results
        .path("solutions")
        .valueStream()
        .filter(plan -> plan.path("id").asText().equals(id))
        .findFirst()
        .orElseThrow();
  }

  private static double cells(JsonNode a, JsonNode b) {
    return Math.hypot(
        a.path("i").asInt() - b.path("i").asInt(), a.path("j").asInt() - b.path("j").asInt());
  }

  /** Algorithm 1 in one direction, among the wells whose names begin alike. */
  private static double oneWay(JsonNode from, JsonNode to) {
    return from.propertyStream()
        .mapToDouble(
            well ->
                to.propertyStream()
                    .filter(other -> other.getKey().charAt(0) == well.getKey().charAt(0))
                    .mapToDouble(other -> cells(well.getValue(), other.getValue()))
                    .min()
                    .orElseThrow())
        .sum();
  }

  @Test
  void eachFallbackIsTheBestPlanWithNoWellNearAndCostsWhatItGivesUp() {
    JsonNode best = solution(results.path("best").asText());

    assertThat(results.path("fallbacks").findValuesAsText("well"))
        .containsExactly("I1", "I2", "I3", "P1", "P2", "P3");
    for (JsonNode fallback : results.path("fallbacks")) {
      JsonNode place = best.path("wells").path(fallback.path("well").asText());
      double expected =
          results
              .path("solutions")
              .valueStream()
              .filter(
                  plan -> plan.path("wells").valueStream().allMatch(well -> cells(well, place) > 3))
              .mapToDouble(plan -> plan.path("npv").asDouble())
              .max()
              .orElseThrow();
      assertThat(solution(fallback.path("plan").asText()).path("npv").asDouble())
          .isEqualTo(expected);
      assertThat(fallback.path("cost").asDouble())
          .isEqualTo(best.path("npv").asDouble() - expected);
    }
    assertThat(run.out()).contains("cannot be drilled, nor any within 3 cells");
  }

  @Test
  void layoutsLieFourCellsApartAndTheResultsSayHowFar() {
    assertThat(results.path("layout_distances")).hasSize(3);
    for (JsonNode pair : results.path("layout_distances")) {
      JsonNode a = solution(pair.path("a").asText()).path("wells");
      JsonNode b = solution(pair.path("b").asText()).path("wells");
      assertThat(pair.path("cells_per_well").asDouble())
          .isCloseTo((oneWay(a, b) + oneWay(b, a)) / 2 / 6, within(1e-9))
          .isGreaterThanOrEqualTo(4);
    }
  }

  @Test
  void theBudgetHoldsTheBaseCaseAndTheFallbacksToo() {
    assertThat(results.at("/simulations/run").asInt()).isBetween(250, 300);
  }

  @Test
  void selectRepeatsTheStudysOwnChoiceAndSimulatesNothing() throws IOException {
    JsonNode shares = CommandResult.of("select", folder, "--json").json();
    JsonNode own = CommandResult.of("select", folder, "l", "--top", "60%", "--json").json().get(0);

    assertThat(shares.findValues("top"))
        .extracting(JsonNode::asDouble)
        .containsExactly(0.05, 0.1, 0.2, 0.3, 0.5, 1.0);
    assertThat(shares.findValues("clustered"))
        .extracting(JsonNode::asInt)
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(own.path("npvs"))
        .containsExactly(
            solution("L1").path("npv"), solution("L2").path("npv"), solution("L3").path("npv"));
    assertThat(CommandResult.of("status", folder, "--json").json()).isEqualTo(results);
    assertThat(CommandResult.of("select", folder, "L9C").err())
        .contains("It has L, L1C, L2C, L3C.");
  }
}
