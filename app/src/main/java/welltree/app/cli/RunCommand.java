package welltree.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import welltree.app.console.Warnings;
import welltree.app.running.EarlierStudy;
import welltree.app.running.HostSettings;
import welltree.app.running.StudyRun;
import welltree.dashboard.api.StudyControl;
import welltree.engine.input.BadInputException;
import welltree.engine.study.SimulatorSettings;
import welltree.files.folder.FolderLock;
import welltree.files.folder.FolderPaths;
import welltree.files.folder.GivenStart;
import welltree.files.folder.Journals;
import welltree.files.folder.NewStudy;
import welltree.files.folder.StudyFolder;
import welltree.files.study.Defaults;
import welltree.files.study.DrilledSince;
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
      "  welltree run study.yaml --out this-year --from last-year",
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

  @Option(
      names = "--from",
      paramLabel = "DIR",
      description =
          "Start the search from this earlier study's plans. Wells that the deck has gained since are taken as drilled.")
  private @Nullable Path from;

  @Option(
      names = "--plan",
      paramLabel = "ID",
      description = "With --from: start from this plan alone.")
  private @Nullable String plan;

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
    if (from != null && design != null) {
      throw new BadInputException(
          "--from and --design each give the search its start. Leave out one.");
    } else if (from == null && plan != null) {
      throw new BadInputException("--plan names a plan of the study that --from names. Add that.");
    }
    Defaults defaults = StudyFolder.defaultsAt(directory);
    EarlierStudy earlier = from == null ? null : EarlierStudy.read(from, plan);
    List<String> overrides = new ArrayList<>(set.overrides());
    if (earlier != null) {
      DrilledSince drilled = DrilledSince.of(earlier.loaded(), file, overrides, defaults);
      overrides.addAll(drilled.overrides());
      err().println(earlier.inWords(drilled));
    }
    LoadedStudy loaded = StudyFile.read(file, overrides, defaults);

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
    if (earlier != null) {
      start = earlier.startFor(loaded, misfit -> Warnings.print(err(), List.of(misfit)));
    }
    return new NewStudy(file, overrides, loaded, start, hosting.journalUrl());
  }
}
