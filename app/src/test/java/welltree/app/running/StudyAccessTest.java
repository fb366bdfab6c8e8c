package welltree.app.running;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.dashboard.api.ApiAddress;
import welltree.dashboard.api.StudyControl;
import welltree.files.folder.FolderLock;
import welltree.files.folder.StudyFolder;
import welltree.files.results.ResultsJson;
import welltree.testsupport.StoredStudies;

/** Against a folder whose lock is held. */
class StudyAccessTest {
  private static final Duration PATIENCE = Duration.ofSeconds(1);

  private final AtomicInteger asked = new AtomicInteger();
  private StudyFolder folder;
  private FolderLock lock;
  private ServerSocket silent;

  @BeforeEach
  void holdAFolder(@TempDir Path temp) throws Exception {
    folder = StudyFolder.open(StoredStudies.copy("format-1/cycles-finished", temp));
    lock = FolderLock.take(folder.paths());
    silent = new ServerSocket(0, 10, InetAddress.getLoopbackAddress());
    Files.writeString(
        folder.paths().apiAddress(),
        ResultsJson.pretty(new ApiAddress("http://127.0.0.1:" + silent.getLocalPort(), "", false)));
  }

  @AfterEach
  void letGo() throws IOException {
    silent.close();
    lock.close();
  }

  private String failSlowly() throws IOException, InterruptedException {
    asked.incrementAndGet();
    Thread.sleep(PATIENCE.toMillis());
    throw new StudyControl.GoneException("The study's process is ending");
  }

  @Test
  void aStudyThatFailsSlowlyIsGivenUpAfterATimeAndNotAfterSoManyTries() {
    assertThatThrownBy(
            () -> StudyAccess.either(folder, study -> failSlowly(), () -> "here", PATIENCE))
        .hasMessageContaining("cannot be reached. The study's process is ending");

    assertThat(asked).hasValueBetween(1, 2);
  }

  @Test
  void aStudyThatNeverAnswersIsNamedAsSuch() {
    assertThatThrownBy(() -> StudyAccess.either(folder, StudyControl::status, () -> null, PATIENCE))
        .hasMessageContaining("It has not answered for");
  }

  @Test
  void aProcessThatEndsAfterALongWaitIsTakenOver() throws Exception {
    StudyAccess.Action<String> outlasted =
        study -> {
          lock.close();
          return failSlowly();
        };

    assertThat(StudyAccess.either(folder, outlasted, () -> "here", PATIENCE)).isEqualTo("here");
  }
}
