package welltree.app.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import welltree.app.console.ExitCodes;
import welltree.files.study.StudySchema;

@Command(
    name = "schema",
    description = "Print the JSON Schema with which editors complete and check a study file.",
    footerHeading = "%nExample:%n",
    footer = "  welltree schema > study.schema.json")
final class SchemaCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    spec.commandLine().getOut().println(StudySchema.json());
    return ExitCodes.DONE;
  }
}
