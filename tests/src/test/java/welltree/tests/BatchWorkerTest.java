package welltree.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import welltree.app.cli.Main;
import welltree.tests.harness.Jvm;
import welltree.tests.harness.Jvms;
import welltree.tests.harness.Slurm;

/** A worker in a job of any batch queue ends by itself. */
class BatchWorkerTest extends ProcessTest {
  private Jvm worker(String waitForHead, String timeLeft) throws Exception {
    String home = Slurm.quickPolling(temp, "welltree.wait-for-head = " + waitForHead);
    jvms = new Jvms(temp, ClassArchive.options(home));
    return jvms.start(
        List.of("env", "-u", "SLURM_CPUS_ON_NODE", "LSB_DJOB_NUMPROC=7"),
        Main.class,
        List.of("node", "--batch-job", "--time-left", timeLeft),
        List.of("--join", ClusterTest.freeAddress(), "--keys", SharedKeys.ours()));
  }

  @Test
  void withoutAHead() throws Exception {
    assertThat(worker("1s", "8:00:00").exitsWith(1).err())
        .contains("Offering 7 slots", "No head has answered for 1 s");
  }

  @Test
  void beforeItsTimeIsUp() throws Exception {
    assertThat(worker("1h", "0:00:11").exitsWith(0).err()).contains("The job's time is nearly up");
  }
}
