package welltree.app.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The {@code --set} option, to be mixed into each command that reads a study file. */
final class SetOption {
  @Option(
      names = "--set",
      paramLabel = "PATH=VALUE",
      description = "Override a key of the study file, as in levels.0.iterations=5. Repeatable.")
  private List<String> overrides = new ArrayList<>();

  /** Each override as it was typed, in order. */
  public List<String> overrides() {
    return List.copyOf(overrides);
  }
}
