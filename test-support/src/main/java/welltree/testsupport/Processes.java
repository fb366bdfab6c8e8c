package welltree.testsupport;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Watches the processes that a test's subject starts, on Linux. */
public final class Processes {
  private Processes() {}

  /** Waits until a stand-in has written so many ids to a file, one on each line. */
  public static List<Long> await(Path file, int count) throws IOException, InterruptedException {
    while (!Files.exists(file) || Files.readAllLines(file).size() < count) {
      Thread.sleep(20);
    }
    return Files.readAllLines(file).stream().map(Long::valueOf).toList();
  }

  /** The ids of all that a process has started, as they are now. */
  public static List<Long> startedBy(Process process) {
    return process.descendants().map(ProcessHandle::pid).toList();
  }

  /**
   * Unlike {@link ProcessHandle#isAlive}, this counts no zombie. An orphan that has ended stays one
   * until the system's first process collects it, which in a container may be late or never.
   */
  public static boolean isRunning(long pid) {
    try {
      String stat = Files.readString(Path.of("/proc", Long.toString(pid), "stat"));
      return !stat.contains(") Z ") && !stat.contains(") X ");
    } catch (IOException gone) {
      return false;
    }
  }
}
