package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import welltree.testsupport.Channels;

class ValidateTest {
  @Test
  void saysWhatIsOptimizedAndAtWhatCost() throws IOException {
    String levels =
        "levels=[{optimize: placement, optimizer: spsa, iterations: 10, pairs: 2}, {optimize: controls, optimizer: spsa, iterations: 20}]";

    JsonNode json = validate("--json", "--set", levels).json();

    // Flow counts 686 active cells. The base case, 10 x 5, and 3 branches of 20 x 3 make 231.
    assertThat(json.get("grid")).hasToString("{\"dims\":[24,20,2],\"active_cells\":686}");
    assertThat(json.get("max_simulations").asInt()).isEqualTo(231);
    assertThat(json.at("/levels/1/variables").asInt()).isEqualTo(3 * 4);
    assertThat(validate("--set", levels).out())
        .contains("at most 231 simulations", "[0 sm3/day, 200 sm3/day]", "oil 314.4905 USD/sm3");
  }

  @Test
  void badInputEndsWithExitCodeTwoAndNoResult() {
    CommandResult outcome = validate("--json", "--set", "economics.discount-rate=10");

    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err())
        .startsWith("error: --set economics.discount-rate=10:")
        .hasLineCount(1);
  }

  @Test
  void simulatorThatIsNotInstalledIsRefused() {
    CommandResult outcome =
        validate("--set", "simulator={kind: command, command: [no-such-simulator]}");

    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(outcome.err()).contains("simulator.kind", "no-such-simulator");
  }

  @Test
  void usageErrorsPointToTheCommandsHelp() {
    assertThat(CommandResult.of().exitCode()).isEqualTo(2);
    assertThat(CommandResult.of("validate").err()).contains("STUDY", "welltree validate --help");
    assertThat(CommandResult.of("validate", "--help").out())
        .contains("--set", "--verbose", "Example");
  }

  private static CommandResult validate(String... options) {
    return CommandResult.of(
        Stream.concat(Stream.of("validate", Channels.STUDY), Stream.of(options)).toArray());
  }

  @Test
  void aSlowBaseCaseIsStoppedAndGivesALowerBound() {
    String slow = "simulator={kind: command, command: [sleep, 600], verify: none}";
    String levels = "levels=[{optimize: placement, simulations: 99}]";
    assertThat(validate("--set", slow, "--set", levels).out())
        .contains("add --wait")
        .doesNotContain("allow");
    // 100 runs on 5 slots, each at one and a half times 2 s.
    assertThat(validate("--set", slow, "--set", levels, "--wait=2s", "--slots=5").out())
        .contains("takes over 2.00 s in command, so allow more than 1 min 0 s");
  }
}
