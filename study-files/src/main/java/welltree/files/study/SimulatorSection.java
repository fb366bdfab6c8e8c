package welltree.files.study;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.simulation.SimulatorSpec.Kind;
import welltree.engine.study.SimulatorSettings;
import welltree.engine.units.Dimension;
import welltree.engine.units.Units;
import welltree.files.document.DocumentNode;

/** Reads {@code simulator}. */
final class SimulatorSection {
  private static final int MOST_RETRIES = 100;
  private static final String DECK = "{deck}";
  private static final List<String> VERIFIERS =
      List.of("auto", "none", "flow", "eclipse", "command");

  private final DocumentNode section;
  private final Path studyFolder;
  private final Consumer<String> warn;

  SimulatorSection(DocumentNode section, Path studyFolder, Consumer<String> warn) {
    this.section = section;
    this.studyFolder = studyFolder;
    this.warn = warn;
  }

  SimulatorSettings read(BooleanSupplier flowIsInstalled) {
    Kind search =
        section.get("kind").optional(kind -> kind.choice(Kind.class)).orElse(Kind.BUILTIN);
    Optional<Kind> verifier = verifier(search, flowIsInstalled).filter(kind -> kind != search);
    DocumentNode command = section.get("command");
    if (command.isGiven() && search != Kind.COMMAND && verifier.orElse(search) != Kind.COMMAND) {
      warn.accept(command.remark("This is not used, because simulator.kind is not 'command'."));
    }
    return new SimulatorSettings(
        spec(search),
        verifier.map(this::spec).orElse(null),
        section.get("timeout").optional(SimulatorSection::timeout).orElse(null),
        section
            .get("retries")
            .optional(retries -> retries.integer(0, MOST_RETRIES))
            .orElse(SimulatorSettings.DEFAULT_RETRIES));
  }

  private Optional<Kind> verifier(Kind search, BooleanSupplier flowIsInstalled) {
    DocumentNode verify = section.get("verify");
    String choice = verify.optional(node -> node.oneOf(VERIFIERS)).orElse("auto");
    if (!choice.equals("auto")) {
      return choice.equals("none") ? Optional.empty() : Optional.of(verify.choice(Kind.class));
    }
    if (search != Kind.BUILTIN) {
      return Optional.empty();
    }
    if (flowIsInstalled.getAsBoolean()) {
      return Optional.of(Kind.FLOW);
    }
    warn.accept(
        "OPM Flow is not installed, so the built-in simulator's results are not verified."
            + " Install it (Debian: libopm-simulators-bin), or set simulator.verify to none.");
    return Optional.empty();
  }

  private SimulatorSpec spec(Kind kind) {
    boolean keepRuns = section.get("keep-runs").optional(DocumentNode::flag).orElse(false);
    return new SimulatorSpec(kind, kind == Kind.COMMAND ? command() : List.of(), keepRuns);
  }

  private List<String> command() {
    String example = "[srun, flow, \"{deck}\"]";
    DocumentNode command = section.get("command").required(example);
    command.require(
        command.isList() && !command.items().isEmpty(), "a list of arguments, such as " + example);
    List<String> arguments =
        command.items().stream()
            .map(SimulatorSection::argument)
            .collect(Collectors.toCollection(ArrayList::new));
    // The command runs in the run's folder, where a path relative to the study would mean nothing.
    if (arguments.get(0).contains("/")) {
      arguments.set(
          0,
          UserPaths.resolve(command.items().get(0), studyFolder)
              .toAbsolutePath()
              .normalize()
              .toString());
    }
    command.items().stream()
        .skip(1)
        .filter(item -> !item.hasKeys())
        .forEach(this::warnIfBesideStudy);
    return arguments;
  }

  /** Such an argument cannot be rewritten, since it may as well name an output of the run. */
  private void warnIfBesideStudy(DocumentNode argument) {
    File beside = new File(studyFolder.toAbsolutePath().toFile(), argument.text());
    if (beside.isFile()) {
      warn.accept(
          argument.remark(
              "The command runs in a folder of its own. If you mean " + beside + ", write that."));
    }
  }

  private static String argument(DocumentNode item) {
    // To YAML, {deck} without quotes is a mapping with one key.
    boolean bareDeck =
        item.hasKeys()
            && item.keys().stream().map(DocumentNode::text).toList().equals(List.of("deck"))
            && !item.get("deck").isGiven();
    return bareDeck ? DECK : item.text();
  }

  private static Duration timeout(DocumentNode node) {
    double seconds = node.quantity(Dimension.TIME);
    node.require(seconds >= 1e-3 && seconds <= Units.YEAR, "from 1 ms to 1 year");
    return Duration.ofMillis(Math.round(1e3 * seconds));
  }
}
