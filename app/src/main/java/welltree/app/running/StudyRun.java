package welltree.app.running;

import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import welltree.app.console.ExitCodes;
import welltree.app.console.StopSignals;
import welltree.app.console.WorkFailedException;
import welltree.app.logging.LogRoute;
import welltree.app.slurm.SlurmFolder;
import welltree.app.slurm.WorkerJobs;
import welltree.dashboard.api.ApiServer;
import welltree.dashboard.api.StudyControl;
import welltree.files.folder.SlurmSettings;
import welltree.files.folder.StudyFolder;
import welltree.files.results.RevisionText;
import welltree.files.results.StudyResults;
import welltree.files.text.Formats;
import welltree.persistence.journal.Journal;
import welltree.persistence.journal.JournalException;
import welltree.persistence.study.Activity;
import welltree.persistence.study.StudyState;

/** Works on a study in the foreground, for the process that holds its folder's lock. */
public final class StudyRun {
  private static final Duration POLL = Duration.ofMillis(500);

  private static final Logger LOG = LoggerFactory.getLogger(StudyRun.class);

  /** What a command does to the study before it watches. */
  @FunctionalInterface
  public interface Opening {
    void on(StudyControl study) throws IOException, InterruptedException;
  }

  private final StudyFolder folder;
  private final HostSettings hosting;
  private final ClosingReport outcome;
  private final ProgressDisplay display;
  private int roundPausedByPage = -1;
  private int changesKnown;

  public StudyRun(StudyFolder folder, HostSettings hosting, PrintWriter out, PrintWriter err) {
    this.folder = folder;
    this.hosting = hosting;
    StudyFolder asHosted = folder.with(hosting.recordedIn(folder.manifest()));
    this.outcome = new ClosingReport(asHosted, out, err);
    this.display = ProgressDisplay.on(err);
  }

  /** Works until the study is finished or paused, and returns the exit code. */
  public int toTheEnd(Opening opening) throws IOException {
    return run(opening, false);
  }

  /** Serves requests, and does the work that they bring, until a signal comes. */
  public int untilStopped() throws IOException {
    // Looking at an unfinished study must not set it going, nor stop other heads.
    return run(folder.manifest().isShared() ? study -> {} : StudyControl::pause, true);
  }

  private int run(Opening opening, boolean staysUp) throws IOException {
    try (display;
        StopSignals signals = StopSignals.install();
        LogRoute warnings = LogRoute.warningsTo(display::say);
        LogRoute log = LogRoute.toFile(folder.paths().log())) {
      Files.deleteIfExists(folder.paths().apiAddress());
      StudyState state;
      StudyResults results;
      SlurmFolder slurm = new SlurmFolder(folder);
      // The jobs go first, so that they can leave a cluster that still has its head.
      try (Closeable ifNeverOpened = () -> release(slurm);
          OpenStudy study = OpenStudy.open(folder, hostingFor(slurm, staysUp), !staysUp);
          Closeable jobs = () -> release(slurm)) {
        try {
          changesKnown = RevisionText.changes(study.state()).size();
          opening.on(study);
          watchWithJobs(study, staysUp);
        } catch (InterruptedException | ClosedByInterruptException stop) {
          return stop(study, signals);
        }
        state = study.state();
        results = study.status();
      }
      display.close();
      return outcome.report(state, results);
    } catch (InterruptedException | ClosedByInterruptException early) {
      outcome.err().println("Interrupted. Continue with: " + outcome.folder().resumeCommand());
      return ExitCodes.INTERRUPTED;
    }
  }

  private HostSettings hostingFor(SlurmFolder slurm, boolean staysUp)
      throws IOException, InterruptedException {
    if (hosting.slurm() != null) {
      return hosting.with(slurm.prepare(hosting.slurm()));
    }
    slurm.release();
    if (!staysUp) {
      SlurmSettings.remove(folder.paths());
    }
    return hosting;
  }

  private void watchWithJobs(OpenStudy study, boolean staysUp)
      throws IOException, InterruptedException {
    SlurmSettings slurm = hosting.slurm();
    if (slurm == null) {
      serveAndWatch(study, staysUp);
      return;
    }
    try (WorkerJobs jobs = study.workerJobs(slurm)) {
      display.say(
          "Keeping %s in Slurm's queue as %s, with logs in %s."
              .formatted(
                  Formats.count(slurm.jobs(), "worker job"), jobs.start(), folder.paths().slurm()));
      serveAndWatch(study, staysUp);
    }
  }

  /** The first signal does not cut this short: it would leave jobs behind. */
  private static void release(SlurmFolder slurm) throws IOException {
    while (true) {
      try {
        Thread.interrupted();
        slurm.release();
        return;
      } catch (InterruptedException | ClosedByInterruptException signal) {
        LOG.info("Still cancelling the worker jobs");
      }
    }
  }

  private void serveAndWatch(OpenStudy study, boolean staysUp)
      throws IOException, InterruptedException {
    try (ApiServer api = new ApiServer(study, study, folder, hosting.port(), staysUp)) {
      display.say("The dashboard is at " + api.address().dashboard());
      display.say(
          "The HTTP API is at %s/api; its token is in %s."
              .formatted(api.address().url(), folder.paths().apiAddress()));
      while (true) {
        boolean idle = look(study);
        if (idle && !staysUp && !waitsForPage(study, api) && study.endIfIdle()) {
          return;
        }
        Thread.sleep(POLL.toMillis());
      }
    }
  }

  /** Whether a study that is idle was paused from the dashboard. */
  private boolean waitsForPage(OpenStudy study, ApiServer api) {
    Activity activity = study.state().activity();
    boolean waits = api.isAwaitingResume() && activity.phase() == Activity.Phase.PAUSED;
    if (waits && activity.round() != roundPausedByPage) {
      roundPausedByPage = activity.round();
      display.say("Paused from the dashboard. Resume it there, or end this process with Ctrl-C.");
    }
    return waits;
  }

  /** Shows the progress, and returns whether the study is paused or finished. */
  private boolean look(OpenStudy study) throws InterruptedException {
    Journal journal = study.journal();
    try {
      StudyResults results = study.status();
      List<String> changes = RevisionText.changes(study.state());
      changes.subList(changesKnown, changes.size()).forEach(display::say);
      changesKnown = changes.size();
      display.show(results);
      boolean running = results.status() == StudyResults.Status.RUNNING;
      if (running) {
        study.requireRoom();
      }
      return !running;
    } catch (JournalException e) {
      // A database server comes back, but a full disk does not, and cannot even journal a pause.
      if (!journal.isShared()) {
        throw new WorkFailedException(
            e.getMessage()
                + (e.isOutage()
                    ? "\nThe study has stopped and lost nothing. Mend the cause, then: "
                        + outcome.folder().resumeCommand()
                    : "\nThe study has stopped, and its journal may be damaged."),
            e);
      }
      LOG.warn("Waiting for the journal", e);
      return false;
    }
  }

  private int stop(OpenStudy study, StopSignals signals) throws IOException, InterruptedException {
    Thread.interrupted();
    display.say(
        "Stopping. Signal again to stop at once; nothing that has finished is lost either way.");
    study.interrupt(signals.wasTerminated());
    if (study.isShared()) {
      display.say(
          "Other heads, if there are any, carry on with the study. Join them again with: "
              + outcome.folder().resumeCommand());
    } else if (study.state().activity().phase() != Activity.Phase.FINISHED) {
      display.say("The study is paused. Continue it with: " + outcome.folder().resumeCommand());
    }
    return ExitCodes.INTERRUPTED;
  }
}
