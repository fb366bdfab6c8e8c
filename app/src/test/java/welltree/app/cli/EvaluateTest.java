package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import welltree.testsupport.Channels;
import welltree.testsupport.Prerequisites;
import welltree.testsupport.Processes;

class EvaluateTest {
  @TempDir Path folder;

  @Test
  void reportsVolumesInDeckUnitsAndTheirValue() throws IOException {
    JsonNode result =
        evaluate(
                "--json",
                "--set=schedule.horizon=360 days",
                "--set=economics={oil-price: 300 USD/m3, water-injection-cost: 10 USD/m3}")
            .json()
            .get(0);

    // Three injectors at 200 sm3/day.
    assertThat(result.get("injected").asDouble()).isCloseTo(216_000, withinPercentage(0.01));
    assertThat(result.get("npv").asDouble())
        .isCloseTo(300 * result.get("oil").asDouble() - 2_160_000, withinPercentage(0.01));
    assertThat(result.get("seconds").asDouble()).isPositive();
  }

  @Test
  void designThatBreaksAConstraintIsSimulatedWithAWarning() throws IOException {
    Path crowded =
        Files.writeString(folder.resolve("a.json"), "{\"wells\": {\"P1\": {\"i\": 11, \"j\": 8}}}");
    Path base = Files.writeString(folder.resolve("b.json"), "{\"wells\": {}}");

    CommandResult outcome = evaluate("--json", crowded.toString(), base.toString());

    assertThat(outcome.err()).contains("warning: " + crowded + ": P1 and P2 are 40.0 m apart");
    assertThat(outcome.json().findValuesAsText("design"))
        .containsExactly(crowded.toString(), base.toString());
    assertThat(outcome.json().findValues("npv")).hasSize(2).doesNotHaveDuplicates();
  }

  @Test
  void flowConfirmsTheExampleSideBySide() throws IOException {
    Prerequisites.flow();

    JsonNode result = evaluate("--verify", "--json").json().get(0);

    // Flow's result for the deck as it stands, whose own schedule is the base case.
    assertThat(result.at("/verified/oil").asDouble()).isCloseTo(487_066, withinPercentage(0.5));
    assertThat(result.get("difference").asDouble())
        .isCloseTo(
            result.get("npv").asDouble() / result.at("/verified/npv").asDouble() - 1, within(1e-12))
        .isBetween(-0.025, 0.025);
    assertThat(evaluate("--verify").out())
        .containsPattern("builtin .* M USD.*\n.*flow .*\n.*difference .*%");
  }

  @Test
  void failingSimulatorIsRetriedAndNeverGivesANumber() throws IOException {
    CommandResult outcome =
        evaluate(
            "--json", standIn("echo 'Error: no licence'; exit 3"), "--set=simulator.retries=1");

    assertThat(outcome.exitCode()).isEqualTo(1);
    assertThat(outcome.out()).contains("\"error\"").doesNotContain("npv");
    assertThat(outcome.err()).contains("no licence", "base case could not be simulated");
    assertThat(runFolders()).hasSize(2).doesNotHaveDuplicates();
    Path kept = runFolders().get(1).getParent();
    assertThat(outcome.err()).contains("kept in " + kept);
    // Moved to where JUnit deletes it.
    Files.move(kept, folder.resolve("kept"));
  }

  @Test
  @Timeout(300)
  void terminationStopsTheSimulatorAndDeletesItsRuns() throws Exception {
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    Process welltree =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "evaluate",
                Channels.STUDY.toString(),
                standIn("exec sleep 600"))
            .start();
    while (welltree.isAlive() && !Files.exists(folder.resolve("runs"))) {
      Thread.sleep(50);
    }
    List<Long> simulator = Processes.startedBy(welltree);

    welltree.destroy();
    welltree.waitFor();

    assertThat(simulator).isNotEmpty().noneMatch(Processes::isRunning);
    assertThat(temporary).isEmptyDirectory();
  }

  /** The option for a simulator that notes its folder and then runs {@code script}. */
  private String standIn(String script) throws IOException {
    Path file =
        Files.writeString(folder.resolve("stand-in.sh"), "pwd >> '" + folder + "/runs'\n" + script);
    return "--set=simulator={kind: command, command: [sh, '" + file + "']}";
  }

  private List<Path> runFolders() throws IOException {
    return Files.readAllLines(folder.resolve("runs")).stream().map(Path::of).toList();
  }

  private static CommandResult evaluate(String... options) {
    return CommandResult.of(
        Stream.concat(Stream.of("evaluate", Channels.STUDY), Stream.of(options)).toArray());
  }
}
