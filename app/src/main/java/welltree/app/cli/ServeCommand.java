package welltree.app.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import welltree.app.running.HostSettings;
import welltree.app.running.StudyRun;
import welltree.files.folder.FolderLock;
import welltree.files.folder.StudyFolder;

@Command(
    name = "serve",
    description = "Serve the dashboard and the HTTP API for a study that is not running.",
    footerHeading = "%nExamples:%n",
    footer = {"  welltree serve my-study", "  welltree serve my-study --port 8080"})
final class ServeCommand extends FolderCommand {
  @Mixin private HostOptions options;

  @Override
  int on(StudyFolder folder) throws IOException, InterruptedException {
    HostSettings hosting = options.hosting();
    try (FolderLock lock = FolderLock.take(folder.paths())) {
      return new StudyRun(folder, hosting, out(), err()).untilStopped();
    }
  }
}
