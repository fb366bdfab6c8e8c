package welltree.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import welltree.app.console.ExitCodes;
import welltree.app.console.Warnings;
import welltree.app.console.WorkFailedException;
import welltree.app.validate.BudgetFit;
import welltree.app.validate.Pace;
import welltree.bridge.model.Reservoir;
import welltree.engine.input.BadInputException;
import welltree.engine.study.Study;
import welltree.files.init.StudyTemplate;
import welltree.files.study.LoadedStudy;
import welltree.files.study.StudyFile;
import welltree.files.text.Formats;

/** {@code welltree init}. */
@Command(
    name = "init",
    description = "Print a study file for a deck, with its wells and limits.",
    footerHeading = "%nExample:%n",
    footer = "  welltree init FIELD.DATA --time 8h > study.yaml")
final class InitCommand extends Subcommand {

  /** The smallest search runs more than so many simulations one after another. */
  private static final int FEWEST_ROUNDS = 5;

  @Mixin private TimingOptions timing;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "Write budgets that take about this long on this machine, such as 8h.")
  private @Nullable String time;

  @Parameters(paramLabel = "DECK", description = "An ECLIPSE-format .DATA file.")
  private Path deckFile;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Duration allowed = time == null ? null : TimingOptions.time("--time", time);
    StudyTemplate template = new StudyTemplate(Reservoir.read(deckFile));
    if (allowed == null) {
      printUsual(template);
    } else {
      printFitted(template, allowed);
    }
    return ExitCodes.DONE;
  }

  /** The time goes to standard error, so that the file is the same on every machine. */
  private void printUsual(StudyTemplate template) throws IOException, InterruptedException {
    out().print(template.text(deckFile.toAbsolutePath()));
    out().flush();
    if (!template.isRunnable()) {
      return;
    }
    try {
      LoadedStudy loaded = read(template);
      timing
          .pace(loaded, Pace.USUAL_PATIENCE, err())
          .ifPresent(
              pace ->
                  err()
                      .println(
                          pace.inWords(loaded.study())
                              + " For budgets that fit a night, add --time 8h."));
    } catch (BadInputException e) {
      Warnings.print(err(), List.of("The study's time is not known: " + e.getMessage()));
    }
  }

  private void printFitted(StudyTemplate template, Duration allowed)
      throws IOException, InterruptedException {
    if (!template.isRunnable()) {
      throw new BadInputException(
          "--time needs a study that runs on this machine. Leave it out: the study's first lines then say what is lacking.");
    }
    LoadedStudy loaded = read(template);
    Duration patience =
        Collections.max(List.of(allowed.dividedBy(FEWEST_ROUNDS), Pace.USUAL_PATIENCE));
    Pace pace =
        timing
            .pace(loaded, patience, err())
            .orElseThrow(
                () -> new WorkFailedException("No budget can be fitted to --time. Leave it out."));
    if (pace.isCutShort()) {
      throw new BadInputException(
          "--time is too short for a search: the base case alone takes over "
              + Formats.duration(patience)
              + ". Give more time.");
    }
    Study fitted = new BudgetFit(loaded.study(), pace).within(allowed);
    out().print(template.text(deckFile.toAbsolutePath(), fitted));
    err().println(pace.inWords(fitted));
  }

  private LoadedStudy read(StudyTemplate template) throws IOException {
    Path file = Files.createTempFile("welltree-init", ".yaml");
    try {
      return StudyFile.readForEvaluation(
          Files.writeString(file, template.text(deckFile.toAbsolutePath())), List.of());
    } finally {
      Files.delete(file);
    }
  }
}
