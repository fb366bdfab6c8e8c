package welltree.tests.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** A running Java process, with its two output streams in files. */
public record Jvm(Process process, Path outFile, Path errFile) {
  /** Far beyond what anything takes, since waiting here is no measurement. */
  public static final Duration PATIENCE = Duration.ofMinutes(5);

  public String out() throws IOException {
    return new String(Files.readAllBytes(outFile), UTF_8);
  }

  public String err() throws IOException {
    return new String(Files.readAllBytes(errFile), UTF_8);
  }

  /** How often standard error has held {@code text}. */
  public int timesSaid(String text) throws IOException {
    return err().split(Pattern.quote(text), -1).length - 1;
  }

  public Jvm awaitSaying(String text) throws IOException {
    return awaitSaying(text, 1);
  }

  public Jvm awaitSaying(String text, int times) throws IOException {
    await(text).atMost(PATIENCE).until(() -> !process.isAlive() || timesSaid(text) >= times);
    if (timesSaid(text) < times) {
      throw new IllegalStateException("The process ended without saying '" + text + "':\n" + err());
    }
    return this;
  }

  /** Waits for the process to end with this exit code. */
  public Jvm exitsWith(int code) throws IOException, InterruptedException {
    boolean ended = process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    if (!ended || process.exitValue() != code) {
      throw new IllegalStateException(
          "Expected exit code " + code + " of " + process + ":\n" + err());
    }
    return this;
  }

  /** Sends a signal such as INT, TERM, STOP or CONT. */
  public void signal(String name) throws IOException, InterruptedException {
    Shell.run("sh", "-c", "kill -" + name + " " + process.pid());
  }

  /** As {@code kill -9}. */
  public void kill() {
    // onExit goes by the process id, which may be another's by now if this one ended long ago.
    if (process.isAlive()) {
      process.destroyForcibly().onExit().join();
    }
  }
}
