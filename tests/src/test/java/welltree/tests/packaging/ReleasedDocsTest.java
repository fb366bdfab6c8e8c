package welltree.tests.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.tests.InProcess;
import welltree.tests.harness.Jvms;
import welltree.tests.harness.Shell;
import welltree.testsupport.Prerequisites;

/** What the latest release's docs show keeps working. The commands have smaller budgets. */
class ReleasedDocsTest {
  private static final Path ROOT = Prerequisites.projectRoot();
  private static final Path RELEASED = ROOT.resolve("tests/src/test/resources/released");
  private static final Pattern WORD = Pattern.compile("'[^']*'|\\S+");
  private static final Set<String> WRITTEN =
      Set.of("study.yaml", "keys", "channels-study", "best-plan");

  @TempDir Path temp;

  @Test
  void itsCommandsRun() throws Exception {
    for (String line : Files.readAllLines(RELEASED.resolve("commands.txt"))) {
      String[] commandAndOutput = line.split(" > ", 2);
      List<String> words =
          WORD.matcher(commandAndOutput[0]).results().skip(1).map(w -> locate(w.group())).toList();

      InProcess command = InProcess.welltree(words);

      assertThat(command.exitCode()).as("%s%n%s", line, command.err()).isZero();
      if (commandAndOutput.length == 2) {
        Files.writeString(temp.resolve(commandAndOutput[1]), command.out());
      }
    }

    assertThat(temp.resolve("best-plan/CHANNELS.DATA")).content().contains("WELSPECS");
    assertThat(temp.resolve("channels-study/solutions.csv")).content().contains("\nB1L1,");
  }

  @Test
  void itsJavaExampleCompilesAndRuns() throws Exception {
    Shell.run(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        Jvms.QUICK_START.get(0),
        "-cp",
        System.getProperty("java.class.path"),
        RELEASED.resolve("OwnSimulator.java").toString(),
        ROOT.resolve("conf/examples/channels.yaml").toString(),
        temp.toString());

    assertThat(temp.resolve("solutions.csv")).content().contains("\nL1,");
  }

  private String locate(String word) {
    if (word.startsWith("conf/")) {
      return ROOT.resolve(word).toString();
    }
    return WRITTEN.contains(word) ? temp.resolve(word).toString() : word.replace("'", "");
  }
}
