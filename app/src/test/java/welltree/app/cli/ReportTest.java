package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.files.folder.FolderPaths;
import welltree.testsupport.Channels;

class ReportTest {
  @TempDir Path study;

  @Test
  void aReportThatCannotBeWrittenOrHasNoDeckCostsTheStudyNothing() throws IOException {
    FolderPaths paths = new FolderPaths(study);
    Object[] run = {
      "run",
      Channels.STUDY,
      "--out",
      study,
      "--set",
      "simulator.verify=none",
      "--set",
      "levels=[{optimize: placement, optimizer: spsa, iterations: 1, pairs: 1}]"
    };
    assertThat(CommandResult.of(run).err()).contains("The report is " + paths.report());
    assertThat(paths.report())
        .content()
        .contains("\"name\":\"Oil in place\"")
        .doesNotContain(study.toString());

    assertThat(CommandResult.of("report", study, "--plan", "l1").exitCode()).isZero();
    assertThat(paths.report())
        .content()
        .contains("\"drainage\":{\"base\":{\"simulator\"", "\"L1\":{\"simulator\"");
    CommandResult unknown = CommandResult.of("report", study, "--plan", "L9");
    assertThat(unknown.exitCode()).isEqualTo(2);
    assertThat(unknown.err()).contains("L9");

    Files.delete(paths.report());
    Path obstacle = Files.createDirectories(paths.report().resolve("in the way"));
    CommandResult branch = CommandResult.of("branch", study, "--from", "L1", "--fix", "P1");
    assertThat(branch.exitCode()).isZero();
    assertThat(branch.err())
        .contains("warning: The report could not be written")
        .doesNotContain("The report is");
    assertThat(paths.results()).content().contains("\"status\": \"finished\"", "B1L1");

    Files.delete(obstacle);
    Files.delete(paths.report());
    Files.delete(paths.deck().resolve("CHANNELS.DATA"));
    CommandResult report = CommandResult.of("report", study);
    assertThat(report.exitCode()).isZero();
    assertThat(report.out()).isEqualTo(paths.report() + "\n");
    assertThat(report.err()).contains("The report has no map");
    assertThat(paths.report())
        .content()
        .contains("B1L1")
        .doesNotContain("\"name\":\"Oil in place\"");
  }
}
