package welltree.bridge.external;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import welltree.bridge.process.Programs;
import welltree.engine.simulation.SimulatorSpec;

/**
 * How a simulator is started.
 *
 * @param remedy what to do if its program is missing
 */
record SimulatorCommand(List<String> template, Map<String, String> environment, String remedy) {
  private static final String DECK = "{deck}";

  /** ECLIPSE takes neither long paths nor blanks in them. */
  private static final String DECK_NAME = "{deck-name}";

  static SimulatorCommand of(SimulatorSpec spec) {
    return switch (spec.kind()) {
      // One thread each, since a study runs one simulation on each core. An isolated MPI process
      // starts no daemon.
      case FLOW ->
          new SimulatorCommand(
              List.of("flow", DECK, "--linear-solver=cpr", "--threads-per-process=1"),
              Map.of("OMP_NUM_THREADS", "1", "OMPI_MCA_ess_singleton_isolated", "1"),
              "Install OPM Flow (Debian: libopm-simulators-bin), or choose another simulator.");
      case ECLIPSE ->
          new SimulatorCommand(
              List.of("eclrun", "eclipse", DECK_NAME),
              Map.of(),
              "Put ECLIPSE's macros folder on the PATH, or choose another simulator.");
      case COMMAND ->
          new SimulatorCommand(
              spec.command(),
              Map.of(),
              "Correct simulator.command, or make the program executable.");
      case BUILTIN, CUSTOM -> throw new IllegalArgumentException("This simulator is not a program");
    };
  }

  /** The program's name without its folder, for messages. */
  String name() {
    return program().substring(program().lastIndexOf('/') + 1);
  }

  Optional<String> whyUnavailable() {
    return Programs.find(program()).isPresent() ? Optional.empty() : Optional.of(missing());
  }

  List<String> arguments(Path deck) throws IOException {
    Path program = Programs.find(program()).orElseThrow(() -> new IOException(missing()));
    Stream<String> arguments =
        template.stream()
            .skip(1)
            .map(
                argument ->
                    argument
                        .replace(DECK_NAME, String.valueOf(deck.getFileName()))
                        .replace(DECK, deck.toString()));
    return Stream.concat(Stream.of(program.toString()), arguments).toList();
  }

  private String program() {
    return template.isEmpty() ? "" : template.get(0);
  }

  private String missing() {
    return "'"
        + program()
        + (program().contains("/") ? "' is not an executable file. " : "' is not on the PATH. ")
        + remedy;
  }
}
