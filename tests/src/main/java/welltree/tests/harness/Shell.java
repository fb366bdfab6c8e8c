package welltree.tests.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import welltree.actors.cluster.Endpoint;

/** Short commands that must succeed. */
public final class Shell {
  private static final int PORTS = 1_200;

  /** Each of the JVMs in which Maven runs tests at once has ports of its own. */
  private static final int FIRST_PORT =
      20_000 + Integer.getInteger("welltree.fork", 0) % 10 * PORTS;

  private static final AtomicInteger NEXT_PORT = new AtomicInteger(new Random().nextInt(PORTS));

  private Shell() {}

  public static void run(String... command) throws IOException, InterruptedException {
    run(List.of(command));
  }

  /** Returns what it has printed. */
  public static String run(List<String> command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(new File("/")).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(String.join(" ", command) + " failed: " + output);
    }
    return output;
  }

  /** A port that stays free until its server is up, since the system hands out none so low. */
  public static int freePort() throws IOException {
    return IntStream.generate(() -> FIRST_PORT + NEXT_PORT.incrementAndGet() % PORTS)
        .limit(PORTS)
        .filter(port -> new Endpoint("127.0.0.1", port).whyUnbindable().isEmpty())
        .findFirst()
        .orElseThrow(() -> new IOException("No port is free"));
  }
}
