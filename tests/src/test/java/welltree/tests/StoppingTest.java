package welltree.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import welltree.files.folder.FolderPaths;
import welltree.tests.harness.JournalInspector;
import welltree.tests.harness.Jvm;
import welltree.testsupport.Processes;

/** The ways in which a study on one machine stops, and goes on. */
class StoppingTest extends StandInTest {
  private Jvm startAndHold() throws IOException {
    standIn.holdAfter(3);
    Jvm run = jvms.welltree(standIn.run(study, ITERATIONS));
    JournalInspector.of(study).awaitJournaled(3);
    standIn.awaitHeld();
    return run;
  }

  private void resumeToTheEnd() throws Exception {
    standIn.release();
    InProcess.welltree("resume", study).exitsWith(0);
    assertEndedAsIfUndisturbed();
  }

  @Test
  void ctrlCStopsCleanlyAndSaysHowToResumeAndASecondProcessIsRefused() throws Exception {
    Jvm run = startAndHold();
    assertThat(InProcess.welltree("resume", study).exitsWith(2).err())
        .contains("Another welltree process");
    List<Long> simulators = Processes.startedBy(run.process());

    run.signal("INT");

    assertThat(run.exitsWith(130).err())
        .contains("welltree resume '" + study + "'")
        .doesNotContain("Exception");
    assertThat(simulators).isNotEmpty().noneMatch(Processes::isRunning);
    assertThat(status().path("status").asText()).isEqualTo("paused");
    resumeToTheEnd();
  }

  @Test
  void pauseEndsTheRunningProcess() throws Exception {
    Jvm run = startAndHold();
    assertThat(status().at("/progress/queue/nodes")).hasSize(1);

    InProcess.welltree("pause", study).exitsWith(0);

    assertThat(run.exitsWith(0).err()).contains("The study is paused");
    resumeToTheEnd();
  }

  @Test
  void aLicenceOutagePausesWithItsCauseAndLosesNoDesign() throws Exception {
    Jvm run = startAndHold();

    standIn.setLicensed(false);
    standIn.release();

    assertThat(run.exitsWith(1).err())
        .contains("the licence server does not answer", "The study is paused");
    try (Stream<Path> logs = Files.list(new FolderPaths(study).failures())) {
      assertThat(logs)
          .singleElement(InstanceOfAssertFactories.PATH)
          .content()
          .contains("licence server");
    }
    standIn.setLicensed(true);
    resumeToTheEnd();
  }
}
