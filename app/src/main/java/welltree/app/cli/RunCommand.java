package welltree.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import welltree.app.console.Warnings;
import welltree.app.running.HostSettings;
import welltree.app.running.StudyRun;
import welltree.dashboard.api.StudyControl;
import welltree.engine.study.SimulatorSettings;
import welltree.files.folder.FolderLock;
import welltree.files.folder.FolderPaths;
import welltree.files.folder.GivenStart;
import welltree.files.folder.Journals;
import welltree.files.folder.NewStudy;
import welltree.files.folder.StudyFolder;
import welltree.files.study.LoadedStudy;
import welltree.files.study.StudyFile;
import welltree.persistence.journal.Journal;

@Command(
    name = "run",
    description = "Run a study, or resume it if the folder holds it already.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  welltree run study.yaml --out my-study",
      "  welltree run study.yaml --out in-flow --set simulator.kind=flow",
      "  welltree run study.yaml --out my-study --slurm 20 --sbatch=--time=8:00:00",
      "  welltree run study.yaml --out my-study --listen 10.0.0.5:7355 --keys keys"
    })
final class RunCommand extends Subcommand {

  @Parameters(paramLabel = "STUDY", description = "The study file.")
  private Path file;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder that will hold all of the study.")
  private Path directory;

  @Option(
      names = "--design",
      paramLabel = "FILE",
      description = "Start the search from this design. Gains are still over the base case.")
  private @Nullable Path design;

  @Mixin private SetOption set;
  @Mixin private HostOptions options;

  @Mixin private SlurmOptions slurm;

  @Override
  public Integer call() throws IOException, InterruptedException {
    HostSettings hosting = slurm.hosting(options, new FolderPaths(directory));
    NewStudy study = checked(hosting);
    FolderPaths paths = NewStudy.claim(directory);
    try (FolderLock lock = FolderLock.take(paths)) {
      return new StudyRun(study.settleIn(paths), hosting, out(), err())
          .toTheEnd(StudyControl::resume);
    }
  }

  /** Finds whatever is wrong before anything is written. */
  private NewStudy checked(HostSettings hosting) throws IOException, InterruptedException {
    LoadedStudy loaded = StudyFile.read(file, set.overrides(), StudyFolder.defaultsAt(directory));

    if (!StudyFolder.existsAt(directory)) {
      SimulatorSettings simulators = loaded.study().simulators();
      hosting.requireAbleToRun(simulators.search(), simulators.verifier());
      hosting.requireUsableAddresses();
      hosting.requireJobsAccepted();
      loaded.requireAcceptedByVerifier();
      if (hosting.journalUrl() != null) {
        try (Journal journal = Journals.postgresql(hosting.journalUrl())) {
          journal.prepare();
        }
      }
    }
    Warnings.print(err(), loaded);
    GivenStart start = design == null ? null : GivenStart.read(design, loaded);
    return new NewStudy(file, set.overrides(), loaded, start, hosting.journalUrl());
  }
}
