package welltree.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import welltree.app.console.ExitCodes;
import welltree.app.console.Warnings;
import welltree.app.validate.StudySummary;
import welltree.files.simulators.Simulators;
import welltree.files.study.LoadedStudy;
import welltree.files.study.StudyFile;

/** {@code welltree validate}. */
@Command(
    name = "validate",
    description = "Check a study and its deck, and say what running it takes.",
    footerHeading = "%nExample:%n",
    footer = "  welltree validate study.yaml --set levels.0.iterations=200")
final class ValidateCommand extends Subcommand {
  @Mixin private SetOption set;

  @Parameters(paramLabel = "STUDY", description = "The study file.")
  private Path studyFile;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Override
  public Integer call() throws IOException, InterruptedException {
    LoadedStudy loaded = StudyFile.read(studyFile, set.overrides());
    Simulators.requireInstalled(loaded.study().simulators());
    loaded.requireAcceptedBy(loaded.study().simulators().search());
    loaded.requireAcceptedByVerifier();
    Warnings.print(err(), loaded);
    StudySummary summary = new StudySummary(loaded);
    (json ? List.of(summary.json()) : summary.lines()).forEach(out()::println);
    return ExitCodes.DONE;
  }
}
