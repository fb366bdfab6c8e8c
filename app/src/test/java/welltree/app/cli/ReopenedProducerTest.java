package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReopenedProducerTest {
  @TempDir Path folder;

  /** P1 reaches into the aquifer, so it is above its limit whenever that is tested. */
  @ParameterizedTest
  @ValueSource(strings = {"builtin", "flow"})
  void itsWaterCutIsFirstTestedInItsSecondReportStep(String simulator) throws IOException {
    Path study =
        SmallField.strip(folder, "COMPDAT|P1 6 5 1 3 OPEN 2* 0.2 /|/", "TSTEP|30 /")
            .replacing("2000 200 2100 0 /", "2000 200 2012 0 /")
            .study(
                "operations: study, horizon: 360 days, control-steps: 2, report-step: 30 days",
                "{name: I1, rate: 50 m3/day, bhp: 240 bar},"
                    + " {name: P1, rate: [0 m3/day, 20 m3/day], bhp: 100 bar, max-water-cut: 10%}");
    Path design =
        Files.writeString(
            folder.resolve("design.json"), "{\"wells\": {\"P1\": {\"controls\": [0, 20]}}}");

    JsonNode result =
        CommandResult.of("evaluate", study, design, "--json", "--set=simulator.kind=" + simulator)
            .json()
            .get(0);

    double daysOpen = (result.path("oil").asDouble() + result.path("water").asDouble()) / 20;
    assertThat(daysOpen).isBetween(30.5, 60.1);
  }
}
