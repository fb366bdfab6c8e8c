package welltree.bridge.external;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SrunTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "mpirun flow {deck}",
        "srun eclrun eclipse {deck-name}",
        "srun -J flow eclrun {deck}",
        "srun --chdir=/a/flow sim {deck}"
      })
  void otherCommandsAreLeftAlone(String line) {
    List<String> command = List.of(line.split(" "));

    assertThat(Srun.lettingFlowRun(command)).isEqualTo(command);
  }

  @Test
  void theShellStandsBetweenTheOptionsOfSrunAndFlow() {
    assertThat(Srun.lettingFlowRun(List.of("srun", "-J", "flow", "/opt/bin/flow", "{deck}")))
        .startsWith("srun", "-J", "flow", "sh", "-c")
        .endsWith("sh", "/opt/bin/flow", "{deck}");
  }
}
