package welltree.tests;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import welltree.tests.harness.Jvm;
import welltree.tests.harness.Shell;

/** Tests with several nodes on loopback. */
abstract class ClusterTest extends StandInTest {
  static final String JOINED = "Joined the cluster";
  static final String SIMULATING = "Simulating ";

  Path keys;

  @BeforeEach
  void takeKeys() throws Exception {
    keys = SharedKeys.ours();
  }

  static String freeAddress() throws IOException {
    return "127.0.0.1:" + Shell.freePort();
  }

  Jvm run(String listen, Object... more) throws IOException {
    return jvms.welltree(
        standIn.run(study, ITERATIONS),
        "--listen",
        listen,
        "--keys",
        keys,
        "--slots",
        0,
        List.of(more));
  }

  Jvm worker(String join) throws IOException {
    return jvms.welltree("node", "--join", join, "--keys", keys, "--slots", 2);
  }
}
