package welltree.files.simulators;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import welltree.bridge.external.ExternalSimulator;
import welltree.bridge.model.Reservoir;
import welltree.builtin.geometry.FlowDifferences;
import welltree.builtin.keywords.Refusals;
import welltree.builtin.simulator.BuiltinSimulator;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Simulator;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.study.SimulatorSettings;

/** The one place that knows every kind of simulator. */
public final class Simulators {
  private Simulators() {}

  /**
   * Sets a simulator up for one reservoir.
   *
   * @param workFolder where an external simulator's runs go; it is made when first needed
   * @throws BadInputException if the simulator refuses the deck
   */
  public static Simulator open(SimulatorSpec spec, Reservoir reservoir, Path workFolder) {
    if (spec.equals(SimulatorSpec.SCREEN)) {
      return BuiltinSimulator.asScreen(reservoir);
    } else if (spec.equals(SimulatorSpec.COARSE_SCREEN)) {
      return BuiltinSimulator.asCoarseScreen(reservoir);
    }
    return spec.kind() == SimulatorSpec.Kind.BUILTIN
        ? BuiltinSimulator.of(reservoir)
        : ExternalSimulator.of(spec, reservoir, workFolder);
  }

  /**
   * Refuses a deck or a scenario that this kind of simulator could not run faithfully.
   *
   * @return what the user should know about how the deck is used
   */
  public static List<String> check(SimulatorSpec spec, Reservoir reservoir, Scenario scenario) {
    List<String> warnings = reservoir.check(scenario);
    if (spec.kind() == SimulatorSpec.Kind.BUILTIN) {
      BuiltinSimulator.check(reservoir, scenario);
    }
    return warnings;
  }

  /**
   * Refuses a deck that the screen cannot run, even without all that it does not model.
   *
   * @return what it leaves out
   */
  public static List<String> checkScreen(Reservoir reservoir, Scenario scenario) {
    try {
      return BuiltinSimulator.leftOutByScreen(reservoir, scenario);
    } catch (BadInputException refused) {

      throw new BadInputException(
          "simulator.screen: "
              + withoutRemedy(refused)
              + " No screen can do without this. Remove simulator.screen.",
          refused);
    }
  }

  /** A refusal of the built-in simulator, without its advice to use Flow. */
  public static String withoutRemedy(Exception refused) {
    return String.valueOf(refused.getMessage()).replace(Refusals.REMEDY, "").strip();
  }

  /** Where the Flow that verifies a study is known to differ from the built-in simulator. */
  public static List<String> knownDifferences(SimulatorSettings settings, Reservoir reservoir) {
    SimulatorSpec verifier = settings.verifier();
    return settings.search().kind() == SimulatorSpec.Kind.BUILTIN
            && verifier != null
            && verifier.kind() == SimulatorSpec.Kind.FLOW
        ? FlowDifferences.of(reservoir, () -> ExternalSimulator.version(verifier))
        : List.of();
  }

  /** Why this machine cannot run the simulator; empty if it can. */
  public static Optional<String> whyUnavailable(SimulatorSpec spec) {
    return spec.kind() == SimulatorSpec.Kind.CUSTOM
        ? Optional.of("A custom simulator runs only in the Java program that supplies it.")
        : ExternalSimulator.whyUnavailable(spec);
  }

  /** Refuses a study whose search simulator or verifier this machine lacks. */
  public static void requireInstalled(SimulatorSettings settings) {
    requireInstalled(settings.search(), "simulator.kind");
    SimulatorSpec verifier = settings.verifier();
    if (verifier != null) {
      requireInstalled(verifier, "simulator.verify");
    }
  }

  /**
   * Refuses a simulator that this machine lacks, and names the study's {@code key} that chose it.
   */
  public static void requireInstalled(SimulatorSpec spec, String key) {
    Optional<String> reason = whyUnavailable(spec);
    if (reason.isPresent()) {
      throw new BadInputException(key + ": " + reason.get());
    }
  }
}
