package welltree.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import welltree.app.cli.Main;
import welltree.tests.harness.Jvm;
import welltree.tests.harness.Jvms;
import welltree.tests.harness.StandInStudy;

/** A process that runs out of disk or of memory. */
class LimitsTest extends ProcessTest {
  @Test
  void anExportThatDoesNotFitLeavesNothingInTheWayOfTheNext() throws Exception {
    Path deck = deckEndingIn(("-- " + "x".repeat(96) + "\n").repeat(100_000));
    InProcess.welltree(
            "run",
            StandInStudy.EXAMPLE,
            "--out",
            study,
            "--set=deck=" + deck,
            "--set=simulator.verify=none",
            "--set=levels=[{optimize: controls, optimizer: spsa, iterations: 1}]")
        .exitsWith(0);
    Path target = temp.resolve("export");
    List<String> smallFiles = List.of("sh", "-c", "ulimit -f 8000 && exec \"$@\"", "sh");

    Jvm export = jvms.start(smallFiles, Main.class, "export", study, "base", "--to", target);

    assertThat(export.exitsWith(1).err()).contains("File too large");
    assertThat(target).doesNotExist();
    InProcess.welltree("export", study, "base", "--to", target).exitsWith(0);
  }

  @Test
  void aLineThatDoesNotFitInMemoryIsNamed() throws Exception {
    Path deck = deckEndingIn("-- " + "x".repeat(40 << 20));
    int lines =
        Files.readAllLines(StandInStudy.EXAMPLE.resolveSibling("channels/PERMX.INC")).size();
    jvms = new Jvms(temp, ClassArchive.options("-Xmx64m"));

    assertThat(jvms.welltree("init", deck).exitsWith(2).err())
        .contains(
            "PERMX.INC:" + (lines + 1) + ": this line is longer than", "does not fit in memory");
  }

  private Path deckEndingIn(String comment) throws IOException {
    Path folder = Files.createDirectory(temp.resolve("deck"));
    PathUtils.copyDirectory(StandInStudy.EXAMPLE.resolveSibling("channels"), folder);
    Files.writeString(folder.resolve("PERMX.INC"), comment, StandardOpenOption.APPEND);
    return folder.resolve("CHANNELS.DATA");
  }
}
