package welltree.tests;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import welltree.app.cli.Main;
import welltree.tests.harness.Jvms;
import welltree.tests.harness.Slurm;
import welltree.testsupport.Prerequisites;

/** Runs the commands of each guide, and holds the guide to what they print. */
class GuidesTest extends ProcessTest {
  /** Versions of Flow differ by less. */
  private static final double FLOW_TOLERANCE = 0.01;

  @Test
  void yourOwnDeck() throws Exception {
    Prerequisites.flow();
    follow("guide.md", List.of(), FLOW_TOLERANCE);
  }

  @Test
  void anEnsemble() throws Exception {
    follow("guide-ensemble.md", List.of(), 0);
  }

  @Test
  void aDrillingCampaign() throws Exception {
    follow("guide-drilling.md", List.of(), 0);
  }

  @Test
  void slurm() throws Exception {
    Prerequisites.slurm();
    try (Slurm slurm = Slurm.start()) {
      follow("guide-slurm.md", slurm.inside(), 0);
    }
  }

  @Test
  void onlyDotsAndTimesStandForOtherOutput() {
    var shown = new GuideCommand("", List.of("a 100.0 M USD  0.3 s", "...", "z"));

    assertThat(shown.matches("a  100.0 M USD 12 s\nb\nc\nz\n", 0)).isTrue();
    assertThat(shown.matches("a 100.1 M USD 0.3 s\nz\n", 0)).isFalse();
    assertThat(shown.matches("a 100.9 M USD 0.3 s\nz\n", FLOW_TOLERANCE)).isTrue();
    assertThat(shown.matches("a 101.1 M USD 0.3 s\nz\n", FLOW_TOLERANCE)).isFalse();
    assertThat(shown.matches("a 100.0 M USD 0.3 s\nz\nmore\n", 0)).isFalse();
  }

  private void follow(String guide, List<String> wrapper, double tolerance) throws Exception {
    Path root = Prerequisites.projectRoot();
    PathUtils.copyDirectory(root.resolve("conf"), Files.createDirectory(temp.resolve("conf")));
    writeLauncher();
    List<GuideCommand> commands = GuideCommand.allIn(root.resolve("docs").resolve(guide));

    assertThat(commands).hasSizeGreaterThan(3);
    for (GuideCommand command : commands) {
      String printed = jvms.shell(wrapper, temp, command.line()).exitsWith(0).out();
      assertThat(command.matches(printed, tolerance))
          .as(
              "%s shows%n%s%nbut%n%s%nprints%n%s",
              guide, String.join("\n", command.shown()), command.line(), printed)
          .isTrue();
    }
  }

  /** In place of the project's, which would build the program once more. */
  private void writeLauncher() throws IOException {
    String java =
        Jvms.java(List.of("-XX:+UseSerialGC"), Main.class).stream()
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .collect(joining(" "));
    Path launcher =
        Files.writeString(temp.resolve("welltree"), "#!/bin/sh\nexec " + java + " \"$@\"\n");
    Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwx------"));
  }
}
