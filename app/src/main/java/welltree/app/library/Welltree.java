package welltree.app.library;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.app.results.Results;
import welltree.app.running.HostSettings;
import welltree.app.running.OpenStudy;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Feature;
import welltree.engine.simulation.Simulator;
import welltree.engine.study.Study;
import welltree.files.folder.FolderLock;
import welltree.files.folder.FolderPaths;
import welltree.files.folder.NewStudy;
import welltree.files.folder.StudyFolder;
import welltree.files.results.StudyResults;
import welltree.files.study.LoadedStudy;
import welltree.files.study.StudyFile;

/** Runs a study as {@code welltree run} does, but prints nothing and opens no port. Immutable. */
public final class Welltree {
  private static final Duration POLL = Duration.ofMillis(200);

  private final Path file;
  private final List<String> overrides;
  private final int slots;
  private final @Nullable Function<Path, Simulator> custom;

  private Welltree(
      Path file, List<String> overrides, int slots, @Nullable Function<Path, Simulator> custom) {
    this.file = file;
    this.overrides = overrides;
    this.slots = slots;
    this.custom = custom;
  }

  /** The study in this file, with one slot for each core. */
  public static Welltree study(Path file) {
    return new Welltree(file, List.of(), Runtime.getRuntime().availableProcessors(), null);
  }

  /** With overrides of the study file, each as {@code path=value}. */
  public Welltree set(String... more) {
    return new Welltree(
        file, Stream.concat(overrides.stream(), Stream.of(more)).toList(), slots, custom);
  }

  /** With so many simulations at once. */
  public Welltree slots(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("A study needs at least one slot, not " + count);
    }
    return new Welltree(file, overrides, count, custom);
  }

  /**
   * With the program's own simulator in place of {@code simulator.kind}.
   *
   * @param open is given the main file of the deck, or of each realization's; maybe more than once
   */
  public Welltree simulatedBy(Function<Path, Simulator> open) {
    return new Welltree(file, overrides, slots, open).set("simulator.kind=custom");
  }

  /**
   * Runs the study to its end in a folder, or resumes it if the folder holds it.
   *
   * @throws BadInputException if the study, its deck or the folder cannot be used
   * @throws InterruptedException once the work has stopped; nothing that had finished is lost
   */
  public Results runIn(Path folder) throws IOException, InterruptedException, StudyFailedException {
    LoadedStudy loaded = StudyFile.read(file, overrides, StudyFolder.defaultsAt(folder));
    requireFeatures(loaded);
    HostSettings hosting = new HostSettings(slots, null, null, 0, true, custom, null);
    hosting.requireAbleToRun(
        loaded.study().simulators().search(), loaded.study().simulators().verifier());
    if (!StudyFolder.existsAt(folder)) {
      loaded.requireAcceptedByVerifier();
    }
    FolderPaths paths = NewStudy.claim(folder);
    try (FolderLock lock = FolderLock.take(paths);
        OpenStudy study =
            OpenStudy.open(
                new NewStudy(file, overrides, loaded, null, null).settleIn(paths), hosting, true)) {
      study.resume();
      StudyResults results = study.status();
      while (results.status() == StudyResults.Status.RUNNING) {
        Thread.sleep(POLL.toMillis());
        if (study.hasCrashed()) {
          throw new StudyFailedException(
              "A fatal error, such as a lack of memory, has stopped the study. Nothing that had"
                  + " finished is lost.");
        }
        study.requireRoom();
        results = study.status();
      }
      if (results.status() != StudyResults.Status.FINISHED) {
        throw new StudyFailedException(Objects.toString(results.error(), "The study was paused."));
      }
      return Results.of(results);
    }
  }

  /** A simulator that was written before a feature would run another field, without a word. */
  private void requireFeatures(LoadedStudy loaded) {
    Study study = loaded.study();
    // The base case may lack an optional well, or a setting that only a plan makes.
    List<Feature> used = study.scenario(study.intervening()).features();
    if (custom == null || used.isEmpty()) {
      return;
    }
    Set<Feature> declared = custom.apply(loaded.deck().file()).features();
    String lacking =
        used.stream()
            .filter(feature -> !declared.contains(feature))
            .map(feature -> "'" + feature.label() + "'")
            .collect(joining(" and "));
    if (!lacking.isEmpty()) {
      throw new BadInputException(
          file
              + ": the study uses "
              + lacking
              + ", which the program's simulator does not declare in Simulator.features(). Leave that out of the study (schedule.operations is deck unless you set it to study), or have the simulator support and declare it.");
    }
  }
}
