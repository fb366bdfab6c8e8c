package welltree.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import welltree.app.cli.Main;
import welltree.tests.harness.Jvm;
import welltree.tests.harness.Jvms;
import welltree.tests.harness.Shell;
import welltree.tests.harness.StandInStudy;

/** On a stand-in for a site with several clusters, which the real Slurm of the tests is not. */
class SlurmEnvironmentTest extends ProcessTest {
  /** A job is a file of its environment, in its cluster's folder. Only sbatch reads SBATCH_*. */
  private static final String SLURM =
      """
      #!/bin/sh
      program=${0##*/}
      [ "$program" = sbatch ] || unset SBATCH_CLUSTERS
      queue=${0%/*}/${SLURM_CLUSTERS:-${SBATCH_CLUSTERS:-here}}
      mkdir -p "$queue" && cd "$queue" || exit
      case "$program $*" in
        *--test-only*) ;;
        sbatch*) env >../new && mv ../new $$ && echo "$$;far" ;;
        squeue*) [ -n "$SQUEUE_PARTITION" ] || ls | sed 's/$/|PENDING|None/' ;;
        scancel*) shift && rm "$@" ;;
      esac
      """;

  @Test
  void jobsGoToOneClusterAndAreCancelledThereFromAnyEnvironment() throws Exception {
    Path site = Files.createDirectory(temp.resolve("site"));
    for (String program : List.of("sbatch", "squeue", "scancel")) {
      Files.setPosixFilePermissions(
          Files.writeString(site.resolve(program), SLURM),
          PosixFilePermissions.fromString("rwx------"));
    }
    List<String> shell = List.of("env", "PATH=" + site + ":" + System.getenv("PATH"));
    Path far = Files.createDirectory(site.resolve("far"));

    Jvm run =
        jvms.start(
            Jvms.words(
                shell,
                "SBATCH_CLUSTERS=far,farther",
                "SBATCH_ERROR=/dev/null",
                "SBATCH_ACCOUNT=ours",
                "SQUEUE_PARTITION=other"),
            Main.class,
            StandInStudy.in(temp).run(study, 1),
            "--slurm=2",
            "--listen=127.0.0.1:" + Shell.freePort());
    await().atMost(Jvm.PATIENCE).until(() -> far.toFile().list().length >= 2);
    run.kill();

    assertThat(far.toFile().listFiles())
        .hasSize(2)
        .allSatisfy(
            job ->
                assertThat(job)
                    .content()
                    .contains("SBATCH_ACCOUNT=ours")
                    .doesNotContain("SBATCH_ERROR"));

    jvms.start(Jvms.words(shell, "SLURM_CLUSTERS=another"), Main.class, "pause", study)
        .exitsWith(0);

    assertThat(far).isEmptyDirectory();
  }
}
