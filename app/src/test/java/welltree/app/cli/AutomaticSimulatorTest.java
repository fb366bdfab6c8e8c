package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.study.SimulatorSettings;
import welltree.files.study.StudyFile;
import welltree.testsupport.Channels;
import welltree.testsupport.Prerequisites;

class AutomaticSimulatorTest {
  private static final String UNMODELLED =
      "LIFTOPT\n 100 0.01 /\nGLIFTOPT\n FIELD 1000 /\n/\nTSTEP";

  @TempDir Path folder;

  @Test
  void deckThatTheBuiltinSimulatorModelsRunsOnItAndSaysSoFirst() throws IOException {
    CommandResult result = CommandResult.of("evaluate", study("TSTEP"), "--json");

    assertThat(result.err()).startsWith("Using the built-in simulator");
    assertThat(result.json().at("/0/simulator").asText()).isEqualTo("builtin");
  }

  @Test
  void anotherDeckRunsOnFlowWithAScreenAndSaysWhy() throws IOException {
    Prerequisites.flow();
    Path study = study(UNMODELLED);

    CommandResult result = CommandResult.of("evaluate", study, "--json");

    assertThat(result.err())
        .startsWith("Using OPM Flow.")
        .contains("GLIFTOPT")
        .doesNotContain("simulator.kind");
    assertThat(result.json().at("/0/oil").asDouble()).isPositive();
    SimulatorSettings simulators = StudyFile.read(study, List.of()).study().simulators();
    assertThat(simulators.search().kind()).isEqualTo(SimulatorSpec.Kind.FLOW);
    assertThat(simulators.screened()).isTrue();
    assertThat(
            StudyFile.read(study, List.of("simulator.screen=none")).study().simulators().screened())
        .isFalse();
  }

  @Test
  void initDoesNotPromiseARunOfADeckThatNothingTakes() throws IOException {
    Prerequisites.flow();

    assertThat(study("NOVELTY\n 1 /\nTSTEP"))
        .content()
        .contains("does not run yet", "NOVELTY")
        .doesNotContain("runs as it is.");
  }

  @Test
  void slotsChangeNeitherTheResultsNorTheirOrder() throws IOException {
    Path study = study("TSTEP");
    Path moved =
        Files.writeString(
            folder.resolve("moved.json"), "{\"wells\": {\"P1\": {\"i\": 9, \"j\": 9}}}");
    Path base = Files.writeString(folder.resolve("base.json"), "{\"wells\": {}}");

    JsonNode one =
        CommandResult.of("evaluate", study, moved, base, moved, "--json", "--slots=1").json();
    JsonNode three =
        CommandResult.of("evaluate", study, moved, base, moved, "--json", "--slots=3").json();

    assertThat(three.findValues("npv")).isEqualTo(one.findValues("npv"));
    assertThat(three.at("/0/npv")).isEqualTo(three.at("/2/npv")).isNotEqualTo(three.at("/1/npv"));
  }

  private Path study(String inPlaceOfTstep) throws IOException {
    Path deck = Channels.deckWith(folder, "TSTEP", inPlaceOfTstep);
    return Files.writeString(folder.resolve("study.yaml"), CommandResult.of("init", deck).out());
  }
}
