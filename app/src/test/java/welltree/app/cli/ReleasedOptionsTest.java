package welltree.app.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import welltree.testsupport.Released;

class ReleasedOptionsTest {
  @Test
  void everyCommandTakesItsReleasedOptionsAndRequiresNoOthers() throws IOException {
    List<String> lines = new ArrayList<>();
    describe(Main.withAllCommands().getCommandSpec(), lines);

    Released.assertKept("options.txt", lines);
  }

  private static void describe(CommandSpec command, List<String> lines) {
    String name = command.qualifiedName();
    for (OptionSpec option : command.options()) {
      for (String spelling : option.names()) {
        lines.add(name + " " + spelling + " " + values(option));
      }
    }
    command
        .positionalParameters()
        .forEach(parameter -> lines.add(name + " #" + parameter.index() + " " + values(parameter)));
    lines.add(
        command.args().stream()
            .filter(ArgSpec::required)
            .map(arg -> arg instanceof OptionSpec option ? option.longestName() : "an argument")
            .sorted()
            .collect(joining(", ", name + " requires [", "]")));
    command.subcommands().values().forEach(sub -> describe(sub.getCommandSpec(), lines));
  }

  private static String values(ArgSpec argument) {
    return "takes "
        + argument.arity()
        + (argument.isMultiValue() ? ", repeatable" : "")
        + (argument.splitRegex().isEmpty() ? "" : ", split at " + argument.splitRegex());
  }
}
