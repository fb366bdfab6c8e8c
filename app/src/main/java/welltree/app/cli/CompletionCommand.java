package welltree.app.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description = "Print a script that completes commands and options in bash.",
    footerHeading = "%nExample:%n",
    footer = "  welltree completion > ~/.local/share/bash-completion/completions/welltree")
final class CompletionCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    spec.commandLine().getOut().print(AutoComplete.bash("welltree", Main.withAllCommands()));
  }
}
