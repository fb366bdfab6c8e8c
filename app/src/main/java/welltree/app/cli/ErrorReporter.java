package welltree.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import welltree.app.console.ExitCodes;
import welltree.app.console.WorkFailedException;
import welltree.engine.input.BadInputException;
import welltree.files.document.Suggestion;
import welltree.persistence.journal.JournalException;

/** Turns whatever ended a command into one message and an exit code. */
final class ErrorReporter {
  private ErrorReporter() {}

  static int usage(ParameterException error) {
    CommandLine command = error.getCommandLine();
    PrintWriter err = command.getErr();
    Optional<String> unknown = unknownCommand(error);
    if (unknown.isPresent()) {
      List<String> known = List.copyOf(command.getSubcommands().keySet());
      err.println(
          "error: There is no command '%s'. %s"
              .formatted(unknown.get(), Suggestion.among(known, unknown.get())));
    } else {
      err.println("error: " + error.getMessage());
      UnmatchedArgumentException.printSuggestions(error, err);
    }
    err.println("See: " + command.getCommandSpec().qualifiedName() + " --help");
    return ExitCodes.BAD_INPUT;
  }

  static int failure(Throwable thrown, PrintWriter err, boolean verbose) {
    Throwable error = unwrap(thrown);
    if (comesOfAnInterrupt(error)) {
      err.println("Interrupted.");
      return ExitCodes.INTERRUPTED;
    }
    err.println("error: " + message(error));
    if (verbose) {
      thrown.printStackTrace(err);
    }
    return error instanceof BadInputException ? ExitCodes.BAD_INPUT : ExitCodes.FAILED;
  }

  /** Libraries wrap an interrupt in exceptions of their own, most of all while they start. */
  private static boolean comesOfAnInterrupt(Throwable error) {
    return Stream.iterate(error, Objects::nonNull, Throwable::getCause)
        .anyMatch(
            cause ->
                cause instanceof InterruptedException
                    || cause instanceof ClosedByInterruptException);
  }

  private static Optional<String> unknownCommand(ParameterException error) {
    return error instanceof UnmatchedArgumentException unmatched
            && !unmatched.isUnknownOption()
            && !error.getCommandLine().getSubcommands().isEmpty()
        ? unmatched.getUnmatched().stream().findFirst()
        : Optional.empty();
  }

  private static Throwable unwrap(Throwable error) {
    boolean wrapper =
        error instanceof ExecutionException
            || error instanceof CompletionException
            || error instanceof UncheckedIOException
            || error instanceof CommandLine.ExecutionException;
    Throwable cause = error.getCause();
    return wrapper && cause != null ? unwrap(cause) : error;
  }

  private static String message(Throwable error) {
    String said = Objects.toString(error.getMessage(), error.getClass().getSimpleName());
    if (error instanceof BadInputException
        || error instanceof WorkFailedException
        || error instanceof JournalException) {
      return said;
    }
    if (error instanceof AccessDeniedException) {
      return said + ": permission denied.";
    }
    if (error instanceof NoSuchFileException) {
      return said + ": no such file or folder.";
    }
    if (error instanceof IOException) {
      return "Reading or writing failed: " + said;
    }
    if (error instanceof OutOfMemoryError) {
      return "Out of memory. Allow more, as in JAVA_OPTS=-Xmx8g, or use fewer --slots.";
    }
    return "A fault in welltree: " + error + ". Please report it with the output of --verbose.";
  }
}
