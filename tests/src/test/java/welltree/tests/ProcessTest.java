package welltree.tests;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import welltree.tests.harness.Jvm;
import welltree.tests.harness.Jvms;
import welltree.testsupport.Processes;

/** Tests that run welltree as users do: as processes, which are killed when the test ends. */
abstract class ProcessTest {
  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  Path temp;

  Jvms jvms;
  Path study;

  @BeforeEach
  void prepare() throws Exception {
    jvms = new Jvms(temp, ClassArchive.options());
    study = temp.resolve("a study");
  }

  /** Simulators outlive a killed node for a moment, and may write into the test's folder. */
  @AfterEach
  void killWhatIsLeft() {
    List<Long> simulators =
        jvms.all().stream()
            .map(Jvm::process)
            .filter(Process::isAlive)
            .flatMap(node -> Processes.startedBy(node).stream())
            .toList();
    jvms.close();
    await().atMost(Jvm.PATIENCE).until(() -> simulators.stream().noneMatch(Processes::isRunning));
  }

  JsonNode status() throws Exception {
    return new ObjectMapper().readTree(jvms.welltree("status", study, "--json").exitsWith(0).out());
  }
}
