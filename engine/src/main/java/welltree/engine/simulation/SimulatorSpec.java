package welltree.engine.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Which simulator to run.
 *
 * @param command for {@link Kind#COMMAND}, the arguments, in which {@code {deck}} stands for the
 *     deck's path; for Flow and ECLIPSE, the {@link #program} and its {@link #options}, or empty
 *     for the usual program without any; else empty, but for the screens
 * @param keepRuns whether an external simulator's successful run folders are kept
 */
public record SimulatorSpec(Kind kind, List<String> command, boolean keepRuns) {
  /** The built-in simulator as a screen, which leaves out what it does not model. */
  public static final SimulatorSpec SCREEN =
      new SimulatorSpec(Kind.BUILTIN, List.of("screen"), false);

  /** The same, with the deck's cells merged into blocks. */
  public static final SimulatorSpec COARSE_SCREEN =
      new SimulatorSpec(Kind.BUILTIN, List.of("screen", "coarse"), false);

  /** The simulators that a study file can name. */
  public enum Kind {
    BUILTIN,
    FLOW,
    ECLIPSE,
    COMMAND,
    /** One that a Java program supplies. */
    CUSTOM;

    /** Whether welltree knows how to call this program, so that a study may add options. */
    public boolean isFlowOrEclipse() {
      return this == FLOW || this == ECLIPSE;
    }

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

  /** Flow or ECLIPSE, called as {@code program} if that is given, with further arguments. */
  public SimulatorSpec calling(@Nullable String program, List<String> options) {
    if (program == null && options.isEmpty()) {
      return this;
    }
    List<String> words = new ArrayList<>(List.of(program == null ? program() : program));
    words.addAll(options);
    return new SimulatorSpec(kind, words, keepRuns);
  }

  /** The program that an external simulator starts: a path, or a name on the PATH. */
  public String program() {
    if (!command.isEmpty()) {
      return command.get(0);
    }
    return kind == Kind.ECLIPSE ? "eclrun" : kind.label();
  }

  /** The study's further arguments for Flow or ECLIPSE. */
  public List<String> options() {
    return kind == Kind.COMMAND ? List.of() : command.stream().skip(1).toList();
  }
}
