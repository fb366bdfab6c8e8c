package welltree.engine.simulation;

import java.util.List;
import java.util.Locale;

/**
 * Which simulator to run.
 *
 * @param command for {@link Kind#COMMAND}, the arguments, in which {@code {deck}} stands for the
 *     deck's path; else empty
 * @param keepRuns whether an external simulator's successful run folders are kept
 */
public record SimulatorSpec(Kind kind, List<String> command, boolean keepRuns) {
  /** The simulators that a study file can name. */
  public enum Kind {
    BUILTIN,
    FLOW,
    ECLIPSE,
    COMMAND,
    /** One that a Java program supplies. */
    CUSTOM;

    /** As a study file spells it. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public SimulatorSpec {
    command = List.copyOf(command);
  }

  public static SimulatorSpec of(Kind kind) {
    return new SimulatorSpec(kind, List.of(), false);
  }
}
