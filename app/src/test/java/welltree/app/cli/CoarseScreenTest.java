package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.app.library.Welltree;
import welltree.bridge.model.Reservoir;
import welltree.builtin.simulator.BuiltinSimulator;
import welltree.engine.simulation.Simulator;
import welltree.engine.study.Screen;
import welltree.files.study.Defaults;
import welltree.files.study.StudyFile;
import welltree.testsupport.Channels;

class CoarseScreenTest {
  private static final Path EXAMPLE = Channels.STUDY.resolveSibling("channels.yaml");
  private static final String[] SMALL = {
    "simulator.verify=none",
    "simulator.screen=coarse",
    "levels=[{optimize: placement, simulations: 40, screenings: 160}]"
  };

  @TempDir Path folder;

  @Test
  void aLargeDeckGetsItAndValidateSaysSo() throws IOException {
    CommandResult result = CommandResult.of("validate", studyOf(8));

    assertThat(result.err()).contains("coarse copy of the deck");
    assertThat(result.out()).contains("builtin, screened by coarse");
  }

  @Test
  void theDeckAndTheStudyDecideWhetherItIsUsed() throws IOException {
    assertThat(screenOf(EXAMPLE, Defaults.CURRENT)).isEqualTo(Screen.NONE);
    assertThat(screenOf(studyOf(3), Defaults.CURRENT))
        .as("12 cells to a block")
        .isEqualTo(Screen.NONE);
    Path large = studyOf(8);
    assertThat(screenOf(large, Defaults.CURRENT, "simulator.kind=flow")).isEqualTo(Screen.COARSE);
    assertThat(screenOf(large, Defaults.CURRENT, "simulator.screen=none")).isEqualTo(Screen.NONE);
    assertThat(screenOf(large, Defaults.CURRENT, "levels.0.optimizer=spsa")).isEqualTo(Screen.NONE);
    assertThat(screenOf(large, Defaults.SECOND))
        .as("a study of an earlier release")
        .isEqualTo(Screen.NONE);
  }

  @Test
  void aStoppedStudyResumesToTheSamePlansAndNoneHasTheScreensValue() throws Exception {
    Simulator real = BuiltinSimulator.of(Reservoir.read(Channels.DECK));
    Thread test = Thread.currentThread();
    AtomicInteger runs = new AtomicInteger();
    Welltree study =
        Welltree.study(EXAMPLE)
            .set(SMALL)
            .simulatedBy(
                deck ->
                    scenario -> {
                      if (runs.incrementAndGet() == 22) {
                        test.interrupt();
                      }
                      return real.simulate(scenario);
                    });
    assertThatThrownBy(() -> study.slots(1).runIn(folder.resolve("stopped")))
        .isInstanceOf(InterruptedException.class);
    study.slots(1).runIn(folder.resolve("stopped"));
    study.slots(3).runIn(folder.resolve("whole"));

    JsonNode resumed = CommandResult.of("status", folder.resolve("stopped"), "--json").json();
    JsonNode whole = CommandResult.of("status", folder.resolve("whole"), "--json").json();
    assertThat(resumed.at("/simulations/screened").asInt()).isGreaterThan(80);
    assertThat(resumed.get("solutions")).isNotEmpty().isEqualTo(whole.get("solutions"));
    Path plan =
        Files.writeString(folder.resolve("plan.json"), resumed.at("/solutions/0").toString());
    assertThat(resumed.at("/solutions/0/npv"))
        .isEqualTo(CommandResult.of("evaluate", EXAMPLE, plan, "--json").json().at("/0/npv"));
  }

  private static Screen screenOf(Path study, Defaults defaults, String... overrides) {
    return StudyFile.read(study, List.of(overrides), defaults).study().simulators().screen();
  }

  /** On a deck of 60 x 60 columns. */
  private Path studyOf(int layers) throws IOException {
    String deck =
        SmallField.square(folder, "TSTEP|30 /")
            .text()
            .replace(" 9 9 3 /", " 60 60 " + layers + " /")
            .replace("243*", 3600 * layers + "*")
            .replace("81*", "3600*");
    Files.writeString(folder.resolve("CASE.DATA"), deck);
    return Files.writeString(
        folder.resolve("study.yaml"),
        """
        deck: CASE.DATA
        simulator: {verify: none}
        schedule: {operations: study, horizon: 1800 days}
        economics: {oil-price: 50 USD/STB, discount-rate: 10%}
        wells:
          - {name: I1, role: injector, bhp: 300 bar}
          - {name: P1, role: producer, bhp: 180 bar}
        levels: [{optimize: placement, simulations: 100}]
        """);
  }
}
