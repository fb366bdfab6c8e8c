package welltree.app.running;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import welltree.actors.cluster.ClusterNetwork;
import welltree.actors.cluster.Endpoint;
import welltree.actors.cluster.Keys;
import welltree.files.folder.FolderPaths;
import welltree.files.folder.Manifest;
import welltree.files.folder.StudyFolder;

class HostSettingsTest {
  private static final HostSettings HEAD =
      new HostSettings(
          1,
          new ClusterNetwork(
              new Endpoint("127.0.0.1", 7355), new Keys(Path.of("our keys")), List.of()),
          null,
          0);

  private static final HostSettings ALONE = new HostSettings(1, null, null, 0);
  private static final String BARE = "welltree resume 'it'\\''s'";

  @Test
  void theCommandToResumeBringsWorkersBackAfterAPauseAndSurvivesAShell() {
    assertThat(hosted(null, HEAD, HostSettings.IDLE).resumeCommand())
        .isEqualTo(BARE + " --listen 127.0.0.1:7355 --keys 'our keys'");
  }

  @Test
  void aStudyWithItsOwnJournalListensOnlyWhenToldTo() {
    assertThat(ALONE.joining(hosted(null, HEAD).manifest()).network()).isNull();
    assertThat(hosted(null, HEAD, ALONE).resumeCommand()).isEqualTo(BARE);
  }

  @Test
  void aSharedStudyStaysSharedAndResumesFromItsFolderAlone() {
    StudyFolder folder = hosted("jdbc:postgresql:db", HEAD, ALONE);

    assertThat(folder.manifest().isShared()).isTrue();
    assertThat(folder.resumeCommand()).isEqualTo(BARE);
  }

  private static StudyFolder hosted(String journal, HostSettings... inTurn) {
    Manifest manifest = new Manifest(1, "id", "study.yaml", List.of(), null, journal, null, null);
    for (HostSettings hosting : inTurn) {
      manifest = hosting.recordedIn(manifest);
    }
    return new StudyFolder(new FolderPaths(Path.of("it's")), manifest);
  }
}
