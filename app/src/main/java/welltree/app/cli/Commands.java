package welltree.app.cli;

import java.util.List;
import java.util.function.Predicate;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** The subcommands. Reading all of their options would take longer than most of them do. */
final class Commands {
  private static final List<Class<?>> ALL =
      List.of(
          InitCommand.class,
          ValidateCommand.class,
          EvaluateCommand.class,
          RunCommand.class,
          ResumeCommand.class,
          StatusCommand.class,
          SelectCommand.class,
          WhatIfCommand.class,
          PauseCommand.class,
          CancelCommand.class,
          ExportCommand.class,
          ReportCommand.class,
          ServeCommand.class,
          ClusterCommand.class,
          NodeCommand.class,
          SchemaCommand.class,
          CompletionCommand.class);

  private Commands() {}

  /** Adds those that are {@code wanted} in full, and the others only as entries of the help. */
  static CommandLine addTo(CommandLine root, Predicate<String> wanted) {
    for (Class<?> type : ALL) {
      Command command = type.getAnnotation(Command.class);
      root.addSubcommand(command.name(), wanted.test(command.name()) ? type : entry(command));
    }
    return root;
  }

  private static CommandSpec entry(Command command) {
    CommandSpec entry = CommandSpec.create();
    entry.usageMessage().description(command.description());
    return entry;
  }
}
