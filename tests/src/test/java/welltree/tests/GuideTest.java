package welltree.tests;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import welltree.app.cli.Main;
import welltree.tests.harness.Jvms;
import welltree.testsupport.Prerequisites;

/** Tests that run the commands of a guide, and hold the guide to what they print. */
abstract class GuideTest extends ProcessTest {
  /** Figures may differ by a share of {@code tolerance}. */
  void follow(String guide, List<String> wrapper, double tolerance) throws Exception {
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
  private void writeLauncher() throws IOException, InterruptedException {
    String java =
        Jvms.java(ClassArchive.options(), Main.class).stream()
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .collect(joining(" "));
    Path launcher =
        Files.writeString(temp.resolve("welltree"), "#!/bin/sh\nexec " + java + " \"$@\"\n");
    Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwx------"));
  }
}
