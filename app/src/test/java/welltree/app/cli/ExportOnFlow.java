package welltree.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import welltree.bridge.deck.Deck;
import welltree.bridge.summary.FieldTotal;
import welltree.bridge.summary.Summary;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Schedule;

/** Runs an exported deck as a user would. */
final class ExportOnFlow {
  private ExportOnFlow() {}

  /** Fails unless the run ends at the schedule's horizon. */
  static Production production(Path deck, Schedule schedule, String... options) throws Exception {
    Process flow =
        new ProcessBuilder(
                Stream.concat(
                        Stream.of("flow", deck.toString(), "--threads-per-process=1"),
                        Stream.of(options))
                    .toList())
            .redirectErrorStream(true)
            .start();
    String log = new String(flow.getInputStream().readAllBytes(), UTF_8);
    assertThat(flow.waitFor()).as(log).isZero();
    return Summary.read(deck, FieldTotal.of(Deck.read(deck)), List.of())
        .production(schedule, 0, List.of());
  }
}
