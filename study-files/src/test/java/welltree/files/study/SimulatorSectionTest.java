package welltree.files.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.simulation.SimulatorSpec.Kind;
import welltree.engine.study.SimulatorSettings;
import welltree.testsupport.Channels;

class SimulatorSectionTest {
  @Test
  void theProgramAndItsOptionsGoToTheVerifierOfTheBuiltinSimulator() {
    SimulatorSettings settings =
        read("{program: bin/flow, options: [--parsing-strictness=low], verify-budget: 40}")
            .study()
            .simulators();

    assertThat(settings.search()).isEqualTo(SimulatorSpec.of(Kind.BUILTIN));
    assertThat(settings.verifier().kind()).isEqualTo(Kind.FLOW);
    assertThat(settings.verifier().program())
        .isEqualTo(Channels.STUDY.resolveSibling("bin/flow").toString());
    assertThat(settings.verifier().options()).containsExactly("--parsing-strictness=low");
    assertThat(settings.verifyBudget()).isEqualTo(40);
  }

  @Test
  void ofTwoProgramsTheSearchsGetsThem() {
    LoadedStudy loaded = read("{kind: eclipse, verify: flow, options: -v 2023.1}");

    assertThat(loaded.study().simulators().search().command())
        .containsExactly("eclrun", "-v", "2023.1");
    assertThat(loaded.study().simulators().verifier()).isEqualTo(SimulatorSpec.of(Kind.FLOW));
    assertThat(loaded.warnings()).anyMatch(warning -> warning.contains("for eclipse alone"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{verify: none, program: flow} | neither Flow nor ECLIPSE",
        "{verify: none, verify-budget: 9} | has no verifier",
        "{verify: flow, verify-budget: 1} | one plan take 2 runs"
      })
  void aSettingWithoutEffectGetsAWarning(String section, String warning) {
    assertThat(read(section).warnings()).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{kind: flow, options: [--linear-solver, ilu0]} | as --name=value",
        "{kind: flow, options: [--output-dir=out]} | no summary beside the deck",
        "{verify-budget: -1} | verify-budget"
      })
  void aSettingThatCannotWorkIsRefused(String section, String cause) {
    assertThatThrownBy(() -> read(section))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  private static LoadedStudy read(String section) {
    return StudyFile.read(Channels.STUDY, List.of("simulator=null", "simulator=" + section));
  }
}
