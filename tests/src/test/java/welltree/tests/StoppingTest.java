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
  private Jvm startSlowly() throws IOException {
    standIn.delay(1);
    Jvm run = jvms.welltree(standIn.run(study, ITERATIONS));
    JournalInspector.of(study).awaitJournaled(3);
    return run;
  }

  private void resumeToTheEnd() throws Exception {
    standIn.delay(0);
    jvms.welltree("resume", study).exitsWith(0);
    assertEndedAsIfUndisturbed();
  }

  @Test
  void ctrlCStopsCleanlyAndSaysHowToResumeAndASecondProcessIsRefused() throws Exception {
    Jvm run = startSlowly();
    stall(run);
    assertThat(jvms.welltree("resume", study).exitsWith(2).err())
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
    Jvm run = startSlowly();
    stall(run);
    assertThat(status().at("/progress/queue/nodes")).hasSize(1);

    jvms.welltree("pause", study).exitsWith(0);

    assertThat(run.exitsWith(0).err()).contains("The study is paused");
    resumeToTheEnd();
  }

  @Test
  void aLicenceOutagePausesWithItsCauseAndLosesNoDesign() throws Exception {
    Jvm run = startSlowly();

    standIn.setLicensed(false);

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
