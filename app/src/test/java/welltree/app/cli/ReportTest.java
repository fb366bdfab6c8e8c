package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.app.folder.Layout;
import welltree.app.studyfile.Channels;

class ReportTest {
  @TempDir Path study;

  @Test
  void aReportThatCannotBeWrittenOrHasNoDeckCostsTheStudyNothing() throws IOException {
    Layout layout = new Layout(study);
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
    assertThat(Outcome.of(run).err()).contains("The report is " + layout.report());
    assertThat(layout.report())
        .content()
        .contains("\"name\":\"Oil in place\"")
        .doesNotContain(study.toString());

    Files.delete(layout.report());
    Path obstacle = Files.createDirectories(layout.report().resolve("in the way"));
    Outcome branch = Outcome.of("branch", study, "--from", "L1", "--fix", "P1");
    assertThat(branch.exitCode()).isZero();
    assertThat(branch.err())
        .contains("warning: The report could not be written")
        .doesNotContain("The report is");
    assertThat(layout.results()).content().contains("\"status\": \"finished\"", "B1L1");

    Files.delete(obstacle);
    Files.delete(layout.report());
    Files.delete(layout.deck().resolve("CHANNELS.DATA"));
    Outcome report = Outcome.of("report", study);
    assertThat(report.exitCode()).isZero();
    assertThat(report.out()).isEqualTo(layout.report() + "\n");
    assertThat(report.err()).contains("The report has no map");
    assertThat(layout.report())
        .content()
        .contains("B1L1")
        .doesNotContain("\"name\":\"Oil in place\"");
  }
}
