package welltree.bridge.external;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import welltree.bridge.process.ProcessTree;
import welltree.bridge.process.Programs;
import welltree.engine.simulation.SimulatorSpec;

/**
 * How a simulator is started.
 *
 * @param template the program and its arguments, with placeholders for the deck
 * @param remedy what to do if its program is missing
 */
record SimulatorCommand(List<String> template, Map<String, String> environment, String remedy) {
  private static final String DECK = "{deck}";

  /** ECLIPSE takes neither long paths nor blanks in them. */
  private static final String DECK_NAME = "{deck-name}";

  private static final String THREADS = "--threads-per-process";

  /** An isolated MPI process starts no daemon. */
  private static final Map<String, String> ISOLATED =
      Map.of("OMPI_MCA_ess_singleton_isolated", "1");

  static SimulatorCommand of(SimulatorSpec spec) {
    return switch (spec.kind()) {
      case FLOW -> flow(spec);
      case ECLIPSE -> eclipse(spec);
      case COMMAND ->
          new SimulatorCommand(
              Srun.lettingFlowRun(spec.command()),
              spec.command().stream().limit(1).anyMatch(Srun::isFlow) ? ISOLATED : Map.of(),
              "Correct simulator.command, or make the program executable.");
      case BUILTIN, CUSTOM -> throw new IllegalArgumentException("This simulator is not a program");
    };
  }

  /** On one thread, unless the options say otherwise: a study runs a simulation on each core. */
  private static SimulatorCommand flow(SimulatorSpec spec) {
    List<String> template = new ArrayList<>(List.of(spec.program(), DECK));
    // Flow refuses an option that is given twice.
    if (!sets(spec, "--linear-solver")) {
      template.add("--linear-solver=cpr");
    }
    Map<String, String> environment = new HashMap<>(ISOLATED);
    if (!sets(spec, THREADS)) {
      template.add(THREADS + "=1");
      environment.put("OMP_NUM_THREADS", "1");
    }
    template.addAll(spec.options());
    return new SimulatorCommand(
        template,
        environment,
        "Install OPM Flow (Debian: libopm-simulators-bin), give its path as simulator.program, or"
            + " choose another simulator.");
  }

  private static SimulatorCommand eclipse(SimulatorSpec spec) {
    List<String> template = new ArrayList<>(List.of(spec.program()));
    // By default eclrun converts each summary to HDF5, which takes long and is never read.
    if (!sets(spec, "--summary-conversion")) {
      template.addAll(List.of("--summary-conversion", "no"));
    }
    template.addAll(spec.options());
    template.addAll(List.of("eclipse", DECK_NAME));
    return new SimulatorCommand(
        template,
        Map.of(),
        "Put ECLIPSE's macros folder on the PATH, give the path of eclrun as simulator.program, or"
            + " choose another simulator.");
  }

  private static boolean sets(SimulatorSpec spec, String option) {
    return spec.options().stream()
        .anyMatch(given -> given.equals(option) || given.startsWith(option + "="));
  }

  /** This command with further arguments at its end. */
  SimulatorCommand and(String... arguments) {
    return new SimulatorCommand(
        Stream.concat(template.stream(), Stream.of(arguments)).toList(), environment, remedy);
  }

  /** This command's program with other arguments. */
  SimulatorCommand withOnly(String... arguments) {
    return new SimulatorCommand(List.of(program()), environment, remedy).and(arguments);
  }

  /** The program's name without its folder, for messages. */
  String name() {
    return program().substring(program().lastIndexOf('/') + 1);
  }

  Optional<String> whyUnavailable() {
    return Programs.find(program()).isPresent() ? Optional.empty() : Optional.of(missing());
  }

  /** Starts the program in the folder of {@code log}, which receives its output. */
  ProcessTree start(Path deck, Path log) throws IOException {
    Path program = Programs.find(program()).orElseThrow(() -> new IOException(missing()));
    Stream<String> arguments =
        template.stream()
            .skip(1)
            .map(
                argument ->
                    argument
                        .replace(DECK_NAME, String.valueOf(deck.getFileName()))
                        .replace(DECK, deck.toString()));
    return ProcessTree.start(
        Stream.concat(Stream.of(program.toString()), arguments).toList(), environment, log);
  }

  private String program() {
    return template.isEmpty() ? "" : template.get(0);
  }

  private String missing() {
    String problem = program().contains("/") ? "an executable file" : "on the PATH";
    return "'%s' is not %s. %s".formatted(program(), problem, remedy);
  }
}
