package welltree.app.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import welltree.app.running.HostSettings;
import welltree.app.running.StudyRun;
import welltree.dashboard.api.StudyControl;
import welltree.files.folder.FolderLock;
import welltree.files.folder.StudyFolder;

@Command(
    name = "resume",
    description = "Continue a study from its folder alone.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  welltree resume my-study",
      "  welltree resume my-study --slurm 20 --sbatch=--cpus-per-task=4",
      "  welltree resume my-study --slots 4 --listen 10.0.0.5:7355 --keys keys"
    })
final class ResumeCommand extends FolderCommand {
  @Mixin private HostOptions options;

  @Mixin private SlurmOptions slurm;

  @Override
  int on(StudyFolder folder) throws IOException, InterruptedException {
    HostSettings hosting = slurm.hosting(options, folder.paths());
    try (FolderLock lock = FolderLock.take(folder.paths())) {
      return new StudyRun(folder, hosting, out(), err()).toTheEnd(StudyControl::resume);
    }
  }
}
