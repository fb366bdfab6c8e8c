package welltree.tests;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import welltree.tests.rig.Jvms;

/** Tests that run welltree as users do: as processes, which are killed when the test ends. */
abstract class ProcessTest {
  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  Path temp;

  Jvms jvms;
  Path study;

  @BeforeEach
  void prepare() {
    jvms = new Jvms(temp, Jvms.QUICK_START);
    study = temp.resolve("a study");
  }

  @AfterEach
  void killWhatIsLeft() {
    jvms.close();
  }

  JsonNode status() throws Exception {
    return new ObjectMapper().readTree(jvms.welltree("status", study, "--json").exitsWith(0).out());
  }
}
