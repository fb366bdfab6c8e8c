package welltree.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.apache.commons.text.StringEscapeUtils;
import picocli.CommandLine.Command;
import welltree.app.console.ExitCodes;
import welltree.app.folder.AtomicFile;
import welltree.app.folder.StudyFolder;
import welltree.app.results.TreeText;
import welltree.app.running.Onlooker;

@Command(name = "report", description = "Write report.html, one file that opens offline.")
final class ReportCommand extends FolderCommand {
  @Override
  int on(StudyFolder folder, PrintWriter out, PrintWriter err) throws IOException {
    String tree = String.join("\n", TreeText.lines(new Onlooker(folder).status()));
    Path file = folder.layout().root().resolve("report.html");
    AtomicFile.write(
        file,
        "<!doctype html><meta charset=utf-8><pre>"
            + StringEscapeUtils.escapeHtml4(tree)
            + "</pre>");
    out.println(file);
    return ExitCodes.DONE;
  }
}
