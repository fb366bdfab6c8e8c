package welltree.app.cli;

import java.io.IOException;
import java.time.Duration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import welltree.app.console.ExitCodes;
import welltree.app.running.ClosingReport;
import welltree.app.running.HostSettings;
import welltree.app.running.ProgressDisplay;
import welltree.app.running.StudyAccess;
import welltree.app.running.StudyReader;
import welltree.app.running.StudyRun;
import welltree.dashboard.api.BranchRequest;
import welltree.dashboard.api.StudyControl;
import welltree.files.folder.StudyFolder;
import welltree.files.results.StudyResults;

@Command(
    name = "branch",
    description = "Ask a what-if of a running or finished study, and wait for the answer.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  welltree branch my-study --from L2 --avoid 16,43,4",
      "  welltree branch my-study --from L1 --fix PROD1@20,40 --drop INJECT3",
      "  welltree branch my-study --from L1C1 --set 'economics.oil-price=35 USD/STB'"
    })
final class WhatIfCommand extends FolderCommand {
  private static final Duration POLL = Duration.ofSeconds(1);

  @Mixin private WhatIfOptions whatIf;
  @Mixin private HostOptions options;

  @Mixin private SlurmOptions slurm;

  @Option(
      names = "--detach",
      description =
          "Only journal the request. A running study takes it up; any other, when it is resumed.")
  private boolean detach;

  @Override
  int on(StudyFolder folder) throws IOException, InterruptedException {
    BranchRequest request = whatIf.request(folder);
    HostSettings hosting = slurm.hosting(options, folder.paths());
    if (detach) {
      String id = StudyAccess.tell(folder, study -> study.branch(request));
      out().println(id);
      if (new StudyReader(folder).status().status() != StudyResults.Status.RUNNING) {
        err()
            .println(
                "The request is journaled, but the study is not running. Start it with: "
                    + folder.resumeCommand());
      }
      return ExitCodes.DONE;
    }
    ClosingReport outcome = new ClosingReport(folder, out(), err());
    // If the study's process dies meanwhile, this one takes over; the request is not added twice.
    return StudyAccess.either(
        folder,
        study -> await(add(request, study), outcome, folder),
        () -> new StudyRun(folder, hosting, out(), err()).toTheEnd(study -> add(request, study)));
  }

  private String add(BranchRequest request, StudyControl study)
      throws IOException, InterruptedException {
    String id = study.branch(request);
    err().println("Added " + id + ": " + request.inWords());
    study.resume();
    return id;
  }

  private static int await(String id, ClosingReport outcome, StudyFolder folder)
      throws IOException, InterruptedException {
    StudyReader reader = new StudyReader(folder);
    StudyResults results = reader.status();
    try (ProgressDisplay display = ProgressDisplay.on(outcome.err())) {
      while (results.status() == StudyResults.Status.RUNNING && isOpen(id, results)) {
        display.show(results);
        Thread.sleep(POLL.toMillis());
        results = reader.status();
      }
    }
    if (results.status() == StudyResults.Status.INTERRUPTED && isOpen(id, results)) {
      throw new StudyControl.GoneException("The study's process has died");
    }
    return outcome.report(folder.read().state(), results);
  }

  private static boolean isOpen(String id, StudyResults results) {
    return results.requests().stream()
        .anyMatch(
            request -> request.id().equals(id) && request.status() == StudyResults.Stage.OPEN);
  }
}
