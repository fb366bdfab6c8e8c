package welltree.app.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import welltree.app.console.ExitCodes;
import welltree.files.study.StudySchema;

@Command(
    name = "schema",
    description = "Print the JSON Schema with which editors complete and check a study file.",
    footerHeading = "%nExample:%n",
    footer = "  welltree schema > study.schema.json")
final class SchemaCommand extends Subcommand {

  @Override
  public Integer call() throws IOException {
    out().println(StudySchema.json());
    return ExitCodes.DONE;
  }
}
