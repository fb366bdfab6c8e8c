package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two more producers for a small field with a history. */
class NewWellsTest {
  private static final String FIELD =
      """
      deck: CASE.DATA
      simulator: {kind: builtin, verify: none}
      schedule: {start: 2030-04-11, horizon: 300 days, control-steps: 1}
      economics: {oil-price: 400 USD/m3, discount-rate: 10%}
      levels: [{optimize: placement, simulations: 20}]
      wells:
      """;

  private static final String NEW_WELL =
      "  - {name: %s, role: producer, at: [%d, %d], layers: [1, 3], diameter: 0.2 m, bhp: 170 bar, cost: 1 M USD}\n";

  @TempDir Path folder;

  private JsonNode evaluated(String wells) throws IOException {
    return CommandResult.of(
            "evaluate", Files.writeString(folder.resolve("other.yaml"), FIELD + wells), "--json")
        .json()
        .get(0);
  }

  private static String placed(JsonNode plan, String well) {
    JsonNode own = plan.path("wells").path(well);
    return NEW_WELL.formatted(well, own.path("i").asInt(), own.path("j").asInt());
  }

  @Test
  void theGainIsOverTheFieldAsItIsAndEachNewWellHasItsWorth() throws IOException {
    SmallField.strip(folder, "COMPDAT|P1 6 5 1 3 OPEN 2* 0.2 /|/", "TSTEP|4*100 /").deck();
    Path file =
        Files.writeString(
            folder.resolve("study.yaml"),
            FIELD + NEW_WELL.formatted("A", 2, 1) + NEW_WELL.formatted("B", 1, 2));

    CommandResult run = CommandResult.of("run", file, "--out", folder.resolve("out"));

    JsonNode results = CommandResult.of("status", folder.resolve("out"), "--json").json();
    JsonNode best =
        results
            .path("solutions")
            .valueStream()
            .filter(plan -> plan.path("id").equals(results.path("best")))
            .findFirst()
            .orElseThrow();
    double npv = best.path("npv").asDouble();
    double asItIs = evaluated("").path("npv").asDouble();
    assertThat(results.at("/no_new_wells/npv").asDouble())
        .isCloseTo(asItIs, withinPercentage(1e-4));
    assertThat(best.at("/wells/A/adds").asDouble())
        .isCloseTo(npv - evaluated(placed(best, "B")).path("npv").asDouble(), within(1e-6 * npv));
    assertThat(best.at("/wells/B/adds").asDouble())
        .isCloseTo(npv - evaluated(placed(best, "A")).path("npv").asDouble(), within(1e-6 * npv));
    assertThat(run.out())
        .contains(
            String.format(Locale.ROOT, "USD, %+.1f%% over no new wells", 100 * (npv / asItIs - 1)),
            "What each new well adds");
    assertThat(
            CommandResult.of(
                    "evaluate",
                    file,
                    Files.writeString(folder.resolve("best.json"), best.toString()),
                    "--json")
                .json()
                .at("/0/npv"))
        .isEqualTo(best.path("npv"));
  }
}
