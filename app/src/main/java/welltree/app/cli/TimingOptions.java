package welltree.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Option;
import welltree.app.console.Warnings;
import welltree.app.validate.Pace;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.SimulationException;
import welltree.engine.units.Dimension;
import welltree.engine.units.Units;
import welltree.files.study.LoadedStudy;

/** What {@code validate} and {@code init} need to say how long a study takes. */
final class TimingOptions {
  @Option(
      names = "--slots",
      paramLabel = "N",
      description =
          "Simulations at once, for the time that the study takes. Default: this machine's cores.")
  private int slots = Runtime.getRuntime().availableProcessors();

  /** Reads a time such as {@code 8h} or {@code 90 min}. */
  static Duration time(String option, String text) {
    double seconds;
    try {
      seconds = Dimension.TIME.parse(text);
    } catch (BadInputException e) {
      throw new BadInputException(option + ": " + e.getMessage(), e);
    }
    if (seconds < 0 || seconds > Units.YEAR) {
      throw new BadInputException(
          option + " is " + text + ". Give a time of up to a year, such as 8h.");
    }
    return Duration.ofMillis(Math.round(1000 * seconds));
  }

  /** Empty, after a warning, if the base case fails. */
  Optional<Pace> pace(LoadedStudy loaded, Duration patience, PrintWriter err)
      throws IOException, InterruptedException {
    if (slots < 1) {
      throw new BadInputException("--slots is " + slots + ". Give 1 or more.");
    }
    try {
      return Optional.of(Pace.of(loaded, slots, patience, err));
    } catch (SimulationException e) {
      Warnings.print(
          err, List.of("The base case fails, so the study's time is not known: " + e.getMessage()));
      return Optional.empty();
    }
  }
}
