package welltree.bridge.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import welltree.testsupport.Processes;

@EnabledOnOs(OS.LINUX)
@Timeout(60)
class ProcessTreeTest {
  /** A wrapper with a child, one that ignores TERM, an orphan, and a daemon in its own session. */
  private static final String UNRULY =
      """
      echo "$TMPDIR" > tmpdir
      sleep 300 & echo $! >> pids
      sh -c 'trap "" TERM; echo $$ >> pids; exec sleep 300' &
      (sleep 300 9<&- & echo $! >> pids)
      (setsid sh -c 'echo $$ >> pids; exec sleep 300' &)
      trap 'echo > polite; exit' TERM
      echo $$ >> pids
      wait
      """;

  @TempDir Path folder;

  @Test
  void closingEndsTheWholeTreeWithTermAndThenKill() throws Exception {
    List<Long> pids;
    try (ProcessTree tree = start(UNRULY, folder)) {
      pids = Processes.await(folder.resolve("pids"), 5);
      assertThat(tree.awaitExit(Duration.ofMillis(10))).isEmpty();
      assertThat(pids).allMatch(Processes::isRunning);
    }

    assertThat(pids).noneMatch(Processes::isRunning);
    assertThat(folder.resolve("polite")).exists();
    assertThat(Path.of(Files.readString(folder.resolve("tmpdir")).strip())).doesNotExist();
  }

  @Test
  void nothingIsLeftAfterTheJvmIsKilled() throws Exception {
    String java = ProcessHandle.current().info().command().orElseThrow();
    Process jvm =
        new ProcessBuilder(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                Victim.class.getName(),
                folder.toString())
            .start();
    List<Long> pids;
    try {
      pids = Processes.await(folder.resolve("pids"), 5);
    } finally {
      jvm.destroyForcibly().waitFor();
    }

    while (pids.stream().anyMatch(Processes::isRunning)) {
      Thread.sleep(50);
    }
    assertThat(folder.resolve("polite")).exists();
  }

  @Test
  void whatAProgramLeavesBehindLivesUntilClosingAndItsExitCodeIsKept() throws Exception {
    List<Long> pids;
    try (ProcessTree tree = start("sleep 300 & echo $! > pids; cat; kill -ABRT $$", folder)) {
      assertThat(tree.awaitExit(null)).hasValue(134);
      pids = Processes.await(folder.resolve("pids"), 1);
      assertThat(pids).allMatch(Processes::isRunning);
    }

    assertThat(pids).noneMatch(Processes::isRunning);
  }

  @Test
  void theProgramIsOutsideTheSessionThatCtrlCReaches() throws Exception {
    try (ProcessTree tree =
        start(
            "cut -d ' ' -f 6 /proc/$$/stat /proc/$PPID/stat /proc/"
                + ProcessHandle.current().pid()
                + "/stat",
            folder)) {
      tree.awaitExit(null);
    }

    assertThat(Files.readAllLines(folder.resolve("log"))).hasSize(3).doesNotHaveDuplicates();
  }

  @Test
  void withoutASupervisorTheJvmEndsTheDescendants() throws Exception {
    List<Long> pids;
    try (ProcessTree tree =
        new ProcessTree(
            List.of("sh", "-c", "sleep 300 & echo $! > pids; wait"),
            Map.of(),
            folder.resolve("log"),
            false)) {
      pids = Processes.await(folder.resolve("pids"), 1);
    }

    assertThat(pids).noneMatch(Processes::isRunning);
  }

  private static ProcessTree start(String script, Path folder) throws IOException {
    return ProcessTree.start(List.of("sh", "-c", script), Map.of(), folder.resolve("log"));
  }

  /** The JVM that is killed. */
  static final class Victim {
    private Victim() {}

    public static void main(String[] args) throws Exception {
      start(UNRULY, Path.of(args[0])).awaitExit(null);
    }
  }
}
