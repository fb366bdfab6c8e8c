package welltree.tests.generated;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import welltree.bridge.model.Reservoir;
import welltree.bridge.summary.FieldTotal;
import welltree.bridge.summary.Summary;
import welltree.engine.simulation.Production.WellTotals;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;

/**
 * Runs Flow on a deck as it stands. A deck that has been run in the same folder is not run again.
 */
public record FlowReference(Path folder) {
  /** Of the processor, so that a busy machine changes no verdict. */
  private static final Duration MOST_TIME = Duration.ofSeconds(20);

  /**
   * Each well's totals in a scenario, or nothing if Flow fails.
   *
   * @param deck a single file that runs the scenario and asks for the wells' totals
   */
  public Optional<Map<String, WellTotals>> totals(
      String deck, Reservoir reservoir, Scenario scenario, String... options)
      throws IOException, InterruptedException {
    // Comments aside, so that two recipes for one deck share a run.
    String said = deck.replaceAll("(?m)^--.*\\n", "") + List.of(options);
    Path file = folder.resolve(UUID.nameUUIDFromBytes(said.getBytes(UTF_8)) + "/CASE.DATA");
    if (!Files.exists(file.resolveSibling("ended"))) {
      Files.createDirectories(requireNonNull(file.getParent()));
      run(Files.writeString(file, deck), options);
      Files.writeString(file.resolveSibling("ended"), "");
    }
    try {
      Schedule schedule = scenario.schedule();
      return Optional.of(
          Summary.read(file, FieldTotal.of(reservoir.deck()), List.of())
              .production(schedule, reservoir.planStart(schedule), List.of())
              .wells());
    } catch (IOException unfinished) {
      return Optional.empty();
    }
  }

  private static void run(Path deck, String... options) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "flow", deck.toString(), "--threads-per-process=1", "--parsing-strictness=low"));
    command.addAll(List.of(options));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(deck.resolveSibling("flow.log").toFile());
    builder
        .environment()
        .putAll(Map.of("OMP_NUM_THREADS", "1", "OMPI_MCA_ess_singleton_isolated", "1"));
    Process flow = builder.start();
    try {
      Duration used = Duration.ZERO;
      while (used.compareTo(MOST_TIME) < 0 && !flow.waitFor(1, TimeUnit.SECONDS)) {
        used = flow.info().totalCpuDuration().orElse(used.plusSeconds(1));
      }
    } finally {
      flow.destroyForcibly();
    }
  }
}
