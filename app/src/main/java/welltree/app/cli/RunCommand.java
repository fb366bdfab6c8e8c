package welltree.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import welltree.app.api.StudyControl;
import welltree.app.console.SetOption;
import welltree.app.console.Warnings;
import welltree.app.folder.FolderLock;
import welltree.app.folder.Journals;
import welltree.app.folder.Layout;
import welltree.app.folder.NewStudy;
import welltree.app.folder.StudyFolder;
import welltree.app.running.Hosting;
import welltree.app.running.StudyRun;
import welltree.app.studyfile.LoadedStudy;
import welltree.app.studyfile.StudyFile;
import welltree.engine.study.SimulatorSettings;

@Command(
    name = "run",
    description = "Run a study, or resume it if the folder holds it already.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  welltree run study.yaml --out my-study",
      "  welltree run study.yaml --out in-flow --set simulator.kind=flow",
      "  welltree run study.yaml --out my-study --listen 10.0.0.5:7355 --keys keys"
    })
final class RunCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "STUDY", description = "The study file.")
  private Path file;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder that will hold all of the study.")
  private Path directory;

  @Mixin private SetOption set;
  @Mixin private HostOptions options;

  @Override
  public Integer call() throws IOException, InterruptedException {
    PrintWriter err = spec.commandLine().getErr();
    Hosting hosting = options.hosting();
    NewStudy study = checked(hosting, err);
    Layout layout = NewStudy.claim(directory);
    try (FolderLock lock = FolderLock.take(layout)) {
      return new StudyRun(study.settleIn(layout), hosting, spec.commandLine().getOut(), err)
          .toTheEnd(StudyControl::resume);
    }
  }

  /** Finds whatever is wrong before anything is written. */
  private NewStudy checked(Hosting hosting, PrintWriter err) {
    LoadedStudy loaded = StudyFile.read(file, set.overrides());

    if (!StudyFolder.existsAt(directory)) {
      SimulatorSettings simulators = loaded.study().simulators();
      hosting.requireAbleToRun(simulators.search(), simulators.verifier());
      hosting.requireUsableAddresses();
      if (hosting.journalUrl() != null) {
        Journals.postgresql(hosting.journalUrl()).prepare();
      }
    }
    Warnings.print(err, loaded.warnings());
    return new NewStudy(file, set.overrides(), loaded, hosting.journalUrl());
  }
}
