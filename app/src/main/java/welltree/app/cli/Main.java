package welltree.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;
import welltree.app.console.ExitCodes;

/** The {@code welltree} command. */
@Command(
    name = "welltree",
    description = "Finds several distinct, near-optimal plans for placing and running wells.",
    versionProvider = Main.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    commandListHeading = "%nCommands:%n",
    footerHeading = "%nExamples:%n",
    footer = {
      "  welltree run conf/examples/channels.yaml --out channels-study",
      "  welltree init FIELD.DATA > study.yaml",
      "  welltree validate study.yaml",
      "  welltree evaluate study.yaml --set simulator.kind=flow",
      "  welltree branch --help",
      "",
      "Exit codes: 0 done, 1 the work failed, 2 bad input or usage, 130 interrupted."
    })
public final class Main implements Callable<Integer> {
  private static final int S_IFMT = 0170000;
  private static final int S_IFIFO = 0010000;
  private static final int S_IFSOCK = 0140000;

  @Spec private CommandSpec spec;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private boolean verbose;

  private Main() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    // picocli would otherwise load these classes, and look for Groovy, at every start.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    PrintWriter out = utf8(FileDescriptor.out);
    PrintWriter err = utf8(FileDescriptor.err);
    int exitCode = execute(args, out, err);
    if (exitCode == ExitCodes.DONE && out.checkError() && !writesToAPipe()) {
      err.println("error: The output could not be written in full. Is the disk full?");
      exitCode = ExitCodes.FAILED;
    }
    System.exit(exitCode);
  }

  /** Runs one command line to its end and returns the exit code. */
  public static int execute(String[] args, PrintWriter out, PrintWriter err) {
    Main main = new Main();
    try {
      return Commands.addTo(new CommandLine(main), List.of(args)::contains)
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setParameterExceptionHandler((error, unused) -> ErrorReporter.usage(error))
          .setExecutionExceptionHandler(
              (error, command, parsed) -> ErrorReporter.failure(error, err, main.verbose))
          .execute(args);
    } catch (VirtualMachineError | LinkageError error) {
      return ErrorReporter.failure(error, err, main.verbose);
    } finally {
      out.flush();
      err.flush();
    }
  }

  static CommandLine withAllCommands() {
    return Commands.addTo(new CommandLine(new Main()), name -> true);
  }

  /** Without a command there is nothing to do but to list them. */
  @Override
  public Integer call() {
    spec.commandLine().usage(spec.commandLine().getErr());
    return ExitCodes.BAD_INPUT;
  }

  @Option(
      names = "--verbose",
      scope = ScopeType.INHERIT,
      description = "Show stack traces and the detailed log.")
  void verbose(boolean wanted) {
    verbose = wanted;
    if (wanted) {
      System.setProperty("welltree.log.level", "DEBUG");
    }
  }

  private static PrintWriter utf8(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, UTF_8);
  }

  /** A pipe fails only when its reader has left, as {@code head} does, and that is no loss. */
  private static boolean writesToAPipe() {
    try {
      int type = (int) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & S_IFMT;
      return type == S_IFIFO || type == S_IFSOCK;
    } catch (IOException | UnsupportedOperationException unknown) {
      return false;
    }
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"welltree " + Objects.toString(version, "(not packaged)")};
    }
  }
}
