package welltree.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import welltree.app.console.ExitCodes;
import welltree.app.console.Warnings;
import welltree.app.validate.Pace;
import welltree.app.validate.StudySummary;
import welltree.engine.study.Study;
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
  @Mixin private TimingOptions timing;

  @Parameters(paramLabel = "STUDY", description = "The study file.")
  private Path studyFile;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Option(
      names = "--wait",
      paramLabel = "TIME",
      description =
          "How long the base case may run, to be timed. Default: 10s, or 0s with --json or a simulator other than the built-in one and Flow.")
  private @Nullable String wait;

  @Override
  public Integer call() throws IOException, InterruptedException {
    LoadedStudy loaded = StudyFile.read(studyFile, set.overrides());
    Duration patience = patience(loaded.study());
    Simulators.requireInstalled(loaded.study().simulators());
    loaded.requireAcceptedBy(loaded.study().simulators().search());
    loaded.requireAcceptedByVerifier();
    Warnings.print(err(), loaded);
    StudySummary summary = new StudySummary(loaded);
    if (json) {
      out().println(summary.json(pace(loaded, patience)));
    } else {
      summary.lines().forEach(out()::println);
      out().flush();
      if (patience.isZero()) {
        out().println("To learn how long that takes, add --wait 1h, which runs the base case.");
      }
      pace(loaded, patience)
          .ifPresent(
              pace ->
                  out()
                      .println(
                          pace.inWords(loaded.study())
                              + (pace.isCutShort()
                                  ? " To time it in full, give a longer --wait, such as 1h."
                                  : "")));
    }
    return ExitCodes.DONE;
  }

  private Duration patience(Study study) {
    if (wait != null) {
      return TimingOptions.time("--wait", wait);
    }
    return !json && Pace.isFreeToTime(study) ? Pace.USUAL_PATIENCE : Duration.ZERO;
  }

  private Optional<Pace> pace(LoadedStudy loaded, Duration patience)
      throws IOException, InterruptedException {
    return patience.isZero() ? Optional.empty() : timing.pace(loaded, patience, err());
  }
}
