package welltree.app.running;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import welltree.actors.cluster.Endpoint;
import welltree.actors.cluster.Keys;
import welltree.actors.cluster.Network;
import welltree.app.folder.Layout;
import welltree.app.folder.Manifest;
import welltree.app.folder.StudyFolder;

class HostingTest {
  private static final Hosting HEAD =
      new Hosting(
          1,
          new Network(new Endpoint("127.0.0.1", 7355), new Keys(Path.of("our keys")), List.of()),
          null,
          0);

  @Test
  void theCommandToResumeBringsWorkersBackAndSurvivesAShell() {
    assertThat(HEAD.resumeCommand(study(null)))
        .isEqualTo("welltree resume 'it'\\''s' --listen 127.0.0.1:7355 --keys 'our keys'");
  }

  @Test
  void aLoneOrSharedStudyResumesFromItsFolderAlone() {
    assertThat(
            List.of(
                Hosting.IDLE.resumeCommand(study(null)),
                HEAD.resumeCommand(study("jdbc:postgresql:db"))))
        .containsOnly("welltree resume 'it'\\''s'");
  }

  private static StudyFolder study(String journal) {
    return new StudyFolder(
        new Layout(Path.of("it's")),
        new Manifest(1, "id", "study.yaml", List.of(), null, journal, null));
  }
}
