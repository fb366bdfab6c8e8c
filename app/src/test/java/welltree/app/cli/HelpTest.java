package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class HelpTest {
  private static final Pattern WORD = Pattern.compile("'[^']*'|\\S+");

  static Stream<Named<CommandLine>> commands() {
    return withDescendants(Main.withAllCommands())
        .map(command -> Named.of(command.getCommandSpec().qualifiedName(), command));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandsHelpHasExamplesThatParse(CommandLine command) {
    String name = command.getCommandSpec().qualifiedName();
    CommandResult help = CommandResult.of((Object[]) arguments(name + " --help"));

    assertThat(help.exitCode()).isZero();
    assertThat(help.out()).isEqualTo(command.getUsageMessage());
    assertThat(help.out().replace("\\\n", "").lines().filter(line -> line.startsWith("  " + name)))
        .isNotEmpty()
        .allSatisfy(example -> Main.withAllCommands().parseArgs(arguments(example)));
  }

  @ParameterizedTest
  @CsvSource({"staus my-study, status", "rnu study.yaml, run", "cluster inti keys, init"})
  void aMistypedCommandGetsASuggestion(String typed, String meant) {
    CommandResult outcome = CommandResult.of((Object[]) arguments("welltree " + typed));

    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(outcome.err()).contains("Did you mean '" + meant + "'?");
  }

  @ParameterizedTest
  @CsvSource({"welltree sta, status", "welltree branch --av, --avoid", "welltree cluster i, init"})
  void bashCompletesCommandsAndOptions(String typed, String completed, @TempDir Path folder)
      throws Exception {
    Path script =
        Files.writeString(folder.resolve("completion"), CommandResult.of("completion").out());
    String pressTab =
        """
        . "$0"
        COMP_LINE=$1 COMP_WORDS=($1)
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _complete_welltree
        echo "${COMPREPLY[@]}"
        """;

    Process bash = new ProcessBuilder("bash", "-c", pressTab, script.toString(), typed).start();

    assertThat(bash.getInputStream()).hasContent(completed + "\n");
  }

  private static Stream<CommandLine> withDescendants(CommandLine command) {
    return Stream.concat(
        Stream.of(command),
        command.getSubcommands().values().stream().flatMap(HelpTest::withDescendants));
  }

  /** The words that a shell would pass to the program. */
  private static String[] arguments(String line) {
    return WORD.matcher(line)
        .results()
        .skip(1)
        .map(word -> word.group().replace("'", ""))
        .takeWhile(word -> !word.equals(">"))
        .toArray(String[]::new);
  }
}
