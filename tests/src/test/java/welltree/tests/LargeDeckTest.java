package welltree.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Base64;
import java.util.Random;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import welltree.files.folder.FolderPaths;
import welltree.tests.harness.JournalInspector;
import welltree.tests.harness.Jvm;
import welltree.tests.harness.Jvms;
import welltree.tests.harness.StandInStudy;

class LargeDeckTest extends ClusterTest {
  @Test
  void aWorkerFetchesADeckOf200MegabytesOnce() throws Exception {
    Path example = temp.resolve("example");
    PathUtils.copyDirectory(
        StandInStudy.EXAMPLE.resolveSibling("channels"), Files.createDirectory(example));
    try (Writer padding =
        Files.newBufferedWriter(example.resolve("PERMX.INC"), StandardOpenOption.APPEND)) {
      Random random = new Random(1);
      byte[] noise = new byte[75];
      for (int line = 0; line < 2_000_000; line++) {
        random.nextBytes(noise);
        padding.write("-- " + Base64.getEncoder().encodeToString(noise) + "\n");
      }
    }
    // Only the optimizing compiler encrypts and hashes quickly.
    jvms = new Jvms(temp, ClassArchive.options("-XX:TieredStopAtLevel=4"));
    String head = freeAddress();
    Jvm worker = worker(head);

    jvms.welltree(
            "run",
            StandInStudy.EXAMPLE,
            "--out",
            study,
            "--listen",
            head,
            "--keys",
            keys,
            "--slots",
            0,
            "--set",
            "deck=" + example.resolve("CHANNELS.DATA"),
            "--set",
            "simulator.verify=none",
            "--set",
            "levels=[{optimize: controls, optimizer: spsa, iterations: 3}]")
        .exitsWith(0);

    assertThat(PathUtils.sizeOf(new FolderPaths(study).deck())).isGreaterThan(200_000_000);
    assertThat(worker.timesSaid("Fetched deck")).isOne();
    assertThat(JournalInspector.answer(study).at("/base/npv").asDouble())
        .isEqualTo(baseNpvOfTheExample());
  }

  private double baseNpvOfTheExample() throws Exception {
    return new ObjectMapper()
        .readTree(InProcess.welltree("evaluate", StandInStudy.EXAMPLE, "--json").exitsWith(0).out())
        .at("/0/npv")
        .asDouble();
  }
}
