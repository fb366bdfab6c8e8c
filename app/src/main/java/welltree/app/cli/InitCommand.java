package welltree.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import welltree.app.console.ExitCodes;
import welltree.bridge.model.Reservoir;
import welltree.files.init.StudyTemplate;

/** {@code welltree init}. */
@Command(
    name = "init",
    description = "Print a study file for a deck, with its wells and limits.",
    footerHeading = "%nExample:%n",
    footer = "  welltree init FIELD.DATA > study.yaml")
final class InitCommand extends Subcommand {

  @Parameters(paramLabel = "DECK", description = "An ECLIPSE-format .DATA file.")
  private Path deckFile;

  @Override
  public Integer call() throws IOException, InterruptedException {
    StudyTemplate template = new StudyTemplate(Reservoir.read(deckFile));
    out().print(template.text(deckFile.toAbsolutePath()));
    return ExitCodes.DONE;
  }
}
