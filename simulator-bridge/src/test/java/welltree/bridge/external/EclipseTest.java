package welltree.bridge.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import welltree.bridge.fixtures.ArrayBytes;
import welltree.bridge.fixtures.Decks;
import welltree.bridge.fixtures.Scenarios;
import welltree.bridge.model.Reservoir;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Forecast;
import welltree.engine.simulation.SimulationException;
import welltree.engine.simulation.Simulator;
import welltree.engine.simulation.SimulatorSpec;

/** A shell script stands in for eclrun. It finds the test's folder in $T. */
@EnabledOnOs(OS.LINUX)
@Timeout(60)
class EclipseTest {
  private static final String FINISH = "cp $T/SMALL.SMSPEC $T/SMALL.UNSMRY .";
  private static final String NO_LICENCE =
      "printf ' @--  ERROR  AT TIME 0.0 DAYS\\n @  LICENSE FAILURE\\n\\n' > SMALL.PRT";
  private static final Duration MOMENT = Duration.ofMillis(1);

  @TempDir Path folder;
  private Reservoir reservoir;

  @BeforeEach
  void writeDeckAndResults() throws IOException {
    reservoir = Decks.small().readIn(folder);
    ArrayBytes.specification("SM3").writeTo(folder.resolve("SMALL.SMSPEC"));
    ArrayBytes.rows(30, 60).writeTo(folder.resolve("SMALL.UNSMRY"));
  }

  @Test
  void eclrunGetsTheStudysOptionsAndConvertsNoSummary() throws Exception {
    simulate(eclrun(FINISH, "-v", "2023.1"), Duration.ZERO);

    assertThat(calls()).containsExactly("--summary-conversion no -v 2023.1 eclipse SMALL.DATA");
    assertThat(SimulatorSpec.of(SimulatorSpec.Kind.ECLIPSE).program()).isEqualTo("eclrun");
  }

  @Test
  void aRunWaitsForALicenceInFreshFoldersAndLeavesNone() throws Exception {
    SimulatorSpec busy =
        eclrun(
            "if [ $(wc -l < $T/calls) -lt 5 ]; then " + NO_LICENCE + "; else " + FINISH + "; fi");

    Forecast forecast = simulate(busy, Duration.ofMinutes(1));

    assertThat(calls()).hasSize(5);
    assertThat(forecast.production().atHorizon().oil()).isEqualTo(180);
    assertThat(forecast.warnings()).isEmpty();
    assertThat(folder.resolve("work")).isEmptyDirectory();
  }

  @Test
  void aLicenceThatNeverComesFailsTheRunWithTheReportFilesWords() throws IOException {
    assertThatThrownBy(() -> simulate(eclrun(NO_LICENCE + "; echo done"), MOMENT.multipliedBy(3)))
        .hasMessageContaining("ERROR AT TIME 0.0 DAYS LICENSE FAILURE")
        .isInstanceOfSatisfying(
            SimulationException.class,
            failure -> assertThat(failure.log()).contains("LICENSE FAILURE"));
    assertThat(calls()).hasSize(3);
  }

  @Test
  void errorsThatEclipseCountsInACompleteRunBecomeAWarning() throws Exception {
    String counting = FINISH + "; echo ' Errors %d' > SMALL.ECLEND";

    assertThat(simulate(eclrun(counting.formatted(0)), Duration.ZERO).warnings()).isEmpty();
    assertThat(simulate(eclrun(counting.formatted(2)), Duration.ZERO).warnings())
        .singleElement()
        .asString()
        .contains("ended with errors");
  }

  @Test
  void aDryRunHasNosimAndItsErrorIsTracedToTheUsersDeck() throws Exception {
    requireAccepted(eclrun(NO_LICENCE));

    SimulatorSpec refusing =
        eclrun(
            "grep -q ^NOSIM SMALL.DATA && printf ' @--  ERROR  AT TIME 0.0 DAYS\\n"
                + " @  SWOF TABLE 1 HAS TOO FEW WATER SATURATIONS\\n' > SMALL.PRT");
    int line = reservoir.deck().all("SWOF").get(0).location().line();
    assertThatThrownBy(() -> requireAccepted(refusing))
        .isInstanceOf(BadInputException.class)
        .hasMessageEndingWith(
            "SATURATIONS\" SWOF is at " + folder.resolve("SMALL.DATA:" + line + "."));
  }

  @Test
  void theVersionIsTheChosenOneOrElseTheLatest() {
    String installed = "echo 2022.4 2024.1 2023.2";

    assertThat(ExternalSimulator.version(eclrun(installed))).hasValue("2024.1");
    assertThat(ExternalSimulator.version(eclrun(installed, "-v", "2022.4"))).hasValue("2022.4");
  }

  @Test
  void aProgramIsAskedOnceUntilItIsReplaced() throws IOException {
    Simulator simulator = ExternalSimulator.of(eclrun("echo 2023.1"), reservoir, folder);
    assertThat(List.of(simulator.revision(), simulator.revision())).containsOnly("2023.1");
    assertThat(calls()).hasSize(1);

    eclrun("exit 1");
    Files.setLastModifiedTime(folder.resolve("eclrun"), FileTime.fromMillis(0));
    assertThat(simulator.revision()).isEmpty();
  }

  private SimulatorSpec eclrun(String script, String... options) {
    Path program =
        Decks.write(
            folder.resolve("eclrun"),
            "#!/bin/sh|T=" + folder + "|echo \"$@\" >> $T/calls|" + script);
    assertThat(program.toFile().setExecutable(true)).isTrue();
    return SimulatorSpec.of(SimulatorSpec.Kind.ECLIPSE)
        .calling(program.toString(), List.of(options));
  }

  private Forecast simulate(SimulatorSpec spec, Duration licenceWait) throws Exception {
    Waits waits = new Waits(Duration.ZERO, MOMENT, licenceWait);
    return new ExternalSimulator(
            spec, reservoir, new RunFolders(folder.resolve("work")), null, waits)
        .simulate(Scenarios.base());
  }

  private void requireAccepted(SimulatorSpec spec) throws InterruptedException {
    ExternalSimulator.requireAccepted(spec, reservoir, Scenarios.base(), folder.resolve("work"));
  }

  private List<String> calls() throws IOException {
    return Files.readAllLines(folder.resolve("calls"));
  }
}
