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
import java.util.stream.Stream;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.simulation.SimulatorSpec.Kind;
import welltree.engine.study.Screen;
import welltree.engine.study.SimulatorSettings;
import welltree.engine.units.Dimension;
import welltree.engine.units.Units;
import welltree.files.document.DocumentNode;
import welltree.files.simulators.SimulatorChoice;

/** Reads {@code simulator}. */
record SimulatorSection(
    DocumentNode section,
    Path studyFolder,
    BooleanSupplier flowIsInstalled,
    Consumer<String> warn) {
  private static final int MOST_RETRIES = 100;
  private static final String DECK = "{deck}";
  private static final String AUTO = "auto";
  static final List<String> KINDS =
      Stream.concat(Stream.of(AUTO), DocumentNode.wordsFor(Kind.class).stream()).toList();
  static final List<String> SCREENS = DocumentNode.wordsFor(Screen.class);
  static final List<String> VERIFIERS = List.of(AUTO, "none", "flow", "eclipse", "command");

  /** Whether the deck decides the simulator. */
  boolean isAutomatic() {
    return section.get("kind").optional(node -> node.oneOf(KINDS).equals(AUTO)).orElse(true);
  }

  /**
   * Each design that is verified takes one run for each of the {@code realizations}.
   *
   * @param choice applies if the study leaves it to the deck
   * @param coarseScreenPays is asked only if the study leaves that open
   */
  SimulatorSettings read(
      SimulatorChoice choice, BooleanSupplier coarseScreenPays, int realizations) {
    Kind search = isAutomatic() ? choice.kind() : section.get("kind").choice(Kind.class);
    if (isAutomatic() && search == Kind.FLOW && !hasFlow()) {
      throw new BadInputException(
          choice.obstacles()
              + "\nOPM Flow may run this deck, but is not installed. Install it (Debian: libopm-simulators-bin), or give its path as simulator.program.");
    }
    Optional<Kind> verifier = verifier(search).filter(kind -> kind != search);
    List<Kind> kinds = Stream.concat(Stream.of(search), verifier.stream()).toList();
    if (!kinds.contains(Kind.COMMAND)) {
      warnIfGiven("command", "This is not used, because simulator.kind is not 'command'.");
    }
    List<Kind> called = kinds.stream().filter(Kind::isFlowOrEclipse).toList();
    for (String key : List.of("program", "options")) {
      if (called.isEmpty()) {
        warnIfGiven(key, "This is not used, because the study runs neither Flow nor ECLIPSE.");
      } else if (called.size() > 1) {
        warnIfGiven(key, "This is for " + search.label() + " alone, not for the verifier.");
      }
    }
    if (verifier.isEmpty()) {
      warnIfGiven("verify-budget", "This is not used, because the study has no verifier.");
    }
    return new SimulatorSettings(
        spec(search, called),
        verifier.map(kind -> spec(kind, called)).orElse(null),
        section.get("timeout").optional(SimulatorSection::timeout).orElse(null),
        section.get("retries").integer(0, MOST_RETRIES, SimulatorSettings.DEFAULT_RETRIES),
        section
            .get("verify-budget")
            .optional(budget -> verifyBudget(budget, verifier.isPresent() ? realizations : 0))
            .orElse(null),
        screen(search, choice, coarseScreenPays));
  }

  private Screen screen(Kind search, SimulatorChoice choice, BooleanSupplier coarsePays) {
    if (!section.get("screen").isGiven()) {
      // Only the user knows what a command or a Java program simulates.
      boolean runsTheDeck = search == Kind.BUILTIN || search.isFlowOrEclipse();
      return choice.screens()
          ? Screen.BUILTIN
          : runsTheDeck && coarsePays.getAsBoolean() ? Screen.COARSE : Screen.NONE;
    }
    Screen screen = section.get("screen").choice(Screen.class);
    if (screen == Screen.BUILTIN && search == Kind.BUILTIN) {
      warnIfGiven(
          "screen", "This is not used, because the search runs the built-in simulator itself.");
      return Screen.NONE;
    }
    return screen;
  }

  private void warnIfGiven(String key, String sentence) {
    if (section.get(key).isGiven()) {
      warn.accept(section.get(key).remark(sentence));
    }
  }

  private int verifyBudget(DocumentNode node, int runsOfADesign) {
    int budget = node.integer(0, Integer.MAX_VALUE);
    if (budget < 2 * runsOfADesign) {
      warn.accept(
          node.remark(
              "No plan will be verified: the base case and one plan take "
                  + 2 * runsOfADesign
                  + " runs."));
    }
    return budget;
  }

  private Optional<Kind> verifier(Kind search) {
    DocumentNode verify = section.get("verify");
    String choice = verify.optional(node -> node.oneOf(VERIFIERS)).orElse(AUTO);
    if (!choice.equals(AUTO)) {
      return choice.equals("none") ? Optional.empty() : Optional.of(verify.choice(Kind.class));
    }
    if (search != Kind.BUILTIN) {
      return Optional.empty();
    }
    if (hasFlow()) {
      return Optional.of(Kind.FLOW);
    }
    warn.accept(
        "OPM Flow is not installed, so the built-in simulator's results are not verified."
            + " Install it (Debian: libopm-simulators-bin), or set simulator.verify to none.");
    return Optional.empty();
  }

  /** A program that is named and absent is an error later, not a reason to go without. */
  private boolean hasFlow() {
    return section.get("program").isGiven() || flowIsInstalled.getAsBoolean();
  }

  /** The program and the options go to the first of the simulators that are {@code called}. */
  private SimulatorSpec spec(Kind kind, List<Kind> called) {
    boolean keepRuns = section.get("keep-runs").flag(false);
    SimulatorSpec spec =
        new SimulatorSpec(kind, kind == Kind.COMMAND ? command() : List.of(), keepRuns);
    return called.indexOf(kind) == 0
        ? spec.calling(section.get("program").optional(this::program).orElse(null), options(kind))
        : spec;
  }

  /** A program runs in the run's folder, where a path relative to the study would mean nothing. */
  private String program(DocumentNode node) {
    return argument(node).contains("/")
        ? UserPaths.resolve(node, studyFolder).toAbsolutePath().normalize().toString()
        : argument(node);
  }

  private List<String> options(Kind kind) {
    DocumentNode options = section.get("options");
    if (!options.isGiven()) {
      return List.of();
    }
    // One line of options, as it is typed in a shell, is split at its blanks.
    List<String> words =
        options.isList()
            ? options.items().stream().map(DocumentNode::text).toList()
            : List.of(options.text().strip().split("\\s+"));
    for (String word : words) {
      if (kind == Kind.FLOW && !word.matches("--[\\w-]+=.*")) {
        throw options.error(
            "Flow takes each option as --name=value, and '" + word + "' is not one.");
      }
      if (kind == Kind.FLOW && word.matches("--(output-dir|enable-dry-run)=.*")) {
        throw options.error(
            "With " + word + ", Flow leaves no summary beside the deck. Remove it.");
      }
    }
    return words;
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
    arguments.set(0, program(command.items().get(0)));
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
