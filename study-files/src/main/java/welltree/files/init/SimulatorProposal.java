package welltree.files.init;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import welltree.bridge.external.ExternalSimulator;
import welltree.bridge.model.Reservoir;
import welltree.engine.design.Constraints;
import welltree.engine.drilling.Drilling;
import welltree.engine.economics.Economics;
import welltree.engine.field.Well;
import welltree.engine.input.BadInputException;
import welltree.engine.risk.Aims;
import welltree.engine.risk.Ensemble;
import welltree.engine.select.SelectionSettings;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.study.Cycles;
import welltree.engine.study.Screen;
import welltree.engine.study.SimulatorSettings;
import welltree.engine.study.Study;
import welltree.files.simulators.SimulatorChoice;
import welltree.files.simulators.Simulators;

/**
 * Chooses a first study's simulator, and the options with which this machine's Flow takes the deck.
 */
final class SimulatorProposal {
  private static final SimulatorSpec BUILTIN = SimulatorSpec.of(SimulatorSpec.Kind.BUILTIN);
  private static final SimulatorSpec FLOW = SimulatorSpec.of(SimulatorSpec.Kind.FLOW);

  /** The options that a refusal may name, with which Flow passes over what it has objected to. */
  private static final List<String> LENIENT =
      List.of("--parsing-strictness=low", "--check-satfunc-consistency=false");

  private final Reservoir reservoir;
  private final Scenario scenario;
  private final SimulatorChoice choice;
  private final List<String> lines = new ArrayList<>();
  private final boolean flowAccepts;

  /**
   * @throws BadInputException if no simulator could run the deck
   */
  SimulatorProposal(Reservoir reservoir, Schedule schedule, List<Well> wells)
      throws IOException, InterruptedException {
    Study study =
        new Study(
            "",
            0,
            reservoir.units(),
            new SimulatorSettings(BUILTIN, null, null, 0, null, Screen.NONE),
            schedule,
            Economics.ofFluids(0, 0, 0, 0, 0),
            Ensemble.NONE,
            wells,
            Constraints.NONE,
            List.of(),
            Cycles.ONE,
            SelectionSettings.DEFAULT,
            Drilling.NONE,
            null,
            List.of(),
            Aims.NPV);
    this.reservoir = reservoir;
    this.scenario = study.scenario(study.fullyOpen());
    reservoir.check(scenario);
    this.choice = SimulatorChoice.of(reservoir, scenario);
    lines.add(YamlText.comment(choice.inWords()));
    lines.add("  kind: auto  # the built-in simulator where it models the deck, and else OPM Flow");
    if (isBuiltin()) {
      lines.add("  verify: auto  # OPM Flow confirms the solutions, if it is installed");
    }
    this.flowAccepts = findFlowsOptions();
  }

  boolean isBuiltin() {
    return choice.obstacles() == null;
  }

  /** Why the study does not run on this machine as it is written. */
  Optional<String> whyNotRunnable() {
    if (!flowAccepts) {
      return Optional.of(
          isBuiltin()
              ? "OPM Flow refuses the deck, and so cannot verify it: correct the deck, or write 'verify: none'."
              : "No simulator takes the deck as it is.");
    }
    return isBuiltin() ? Optional.empty() : Simulators.whyUnavailable(FLOW);
  }

  /** The keys under {@code simulator}, each after the comment that explains it. */
  List<String> lines() {
    return lines;
  }

  /** Returns false if Flow refuses the deck with any options. */
  private boolean findFlowsOptions() throws IOException, InterruptedException {
    List<String> options = new ArrayList<>();
    for (Optional<String> refusal = refusalBy(FLOW);
        refusal.isPresent();
        refusal = refusalBy(FLOW.calling(null, options))) {
      lines.add(YamlText.comment(refusal.get()));
      if (!options.addAll(
          LENIENT.stream()
              .filter(refusal.get()::contains)
              .filter(option -> !options.contains(option))
              .toList())) {
        return false;
      }
    }
    if (!options.isEmpty()) {
      lines.add("  options: " + options);
    }
    return true;
  }

  /** Empty too if Flow is not installed. */
  private Optional<String> refusalBy(SimulatorSpec flow) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("welltree-init");
    try {
      ExternalSimulator.requireAccepted(flow, reservoir, scenario, folder);
      return Optional.empty();
    } catch (BadInputException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    } finally {
      Files.deleteIfExists(folder);
    }
  }
}
