package welltree.bridge.external;

import java.io.IOException;
import java.time.Duration;
import java.util.OptionalInt;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.KeywordRewriter;
import welltree.bridge.process.ProcessTree;
import welltree.engine.simulation.SimulatorSpec;

/** Has Flow or ECLIPSE read a deck and set its model up, without simulating. */
final class DryRuns {
  /** A dry run that takes longer proves nothing, and the real run will tell. */
  private static final Duration LIMIT = Duration.ofMinutes(10);

  private DryRuns() {}

  /** Whether Flow refuses a deck. Its output goes to the folder of the log. */
  static boolean flowRefuses(SimulatorSpec flow, RunLog log)
      throws IOException, InterruptedException {
    SimulatorCommand command =
        SimulatorCommand.of(flow)
            .and("--enable-dry-run=true", "--output-dir=" + log.file().getParent());
    boolean failed = exitCode(command, log).orElse(0) != 0;
    String said = log.output();
    // A failure before the deck is read, or after all is set up, says nothing about the deck.
    return failed
        && (log.reportsError() || said.contains("Reading deck file"))
        && !said.contains("Simulation turned off");
  }

  /** Whether ECLIPSE refuses a deck, to which NOSIM is added. Lack of a licence is no refusal. */
  static boolean eclipseRefuses(SimulatorSpec eclipse, RunLog log)
      throws IOException, InterruptedException {
    KeywordRewriter.rewrite(Deck.read(log.deck()).all("RUNSPEC"), header -> header + "NOSIM\n");
    exitCode(SimulatorCommand.of(eclipse), log);
    return log.reportsError() && !log.reportsNoLicence();
  }

  private static OptionalInt exitCode(SimulatorCommand command, RunLog log)
      throws IOException, InterruptedException {
    try (ProcessTree process = command.start(log.deck(), log.file())) {
      return process.awaitExit(LIMIT);
    }
  }
}
