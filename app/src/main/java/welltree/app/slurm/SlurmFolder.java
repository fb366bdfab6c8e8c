package welltree.app.slurm;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import welltree.actors.cluster.ClusterNetwork;
import welltree.actors.cluster.Endpoint;
import welltree.actors.cluster.Keys;
import welltree.files.folder.FolderPaths;
import welltree.files.folder.Manifest;
import welltree.files.folder.SlurmSettings;
import welltree.files.folder.StudyFolder;

/** What a study's folder holds for its jobs. Whoever changes it holds the folder's lock. */
public record SlurmFolder(StudyFolder study) {
  private static final Logger LOG = LoggerFactory.getLogger(SlurmFolder.class);

  /** The settings of a process that was killed here, and so may have left jobs in the queue. */
  public static Optional<SlurmSettings> abandoned(FolderPaths paths) throws IOException {
    SlurmSettings last = SlurmSettings.in(paths).orElse(null);
    return last != null
            && last.submitted() != null
            && last.submitted().folder().equals(paths.root().toRealPath().toString())
        ? Optional.of(last)
        : Optional.empty();
  }

  /**
   * Chooses the head's address and keys. They are those of abandoned jobs if they can be. If not,
   * those jobs are cancelled.
   */
  public ClusterNetwork prepare(SlurmSettings wanted) throws IOException, InterruptedException {
    Optional<SlurmSettings.Submitted> earlier = abandoned(paths()).map(SlurmSettings::submitted);
    // A queue that is full of our own jobs may refuse one more.
    if (earlier.isEmpty()) {
      SbatchOptions.requireAccepted(wanted.sbatch());
    }
    Files.createDirectories(paths().slurm());
    Files.setPosixFilePermissions(paths().slurm(), PosixFilePermissions.fromString("rwx------"));
    SlurmPrograms slurm =
        earlier
            .map(jobs -> new SlurmPrograms(jobs.cluster()))
            .orElse(SlurmPrograms.chosenBy(System.getenv()));
    Endpoint head =
        wanted.listen() != null
            ? Endpoint.parse(wanted.listen())
            : HeadAddress.choose(
                slurm, earlier.map(jobs -> Endpoint.parse(jobs.head())).orElse(null));
    String given = wanted.keys() != null ? wanted.keys() : keysOfOtherHeads();
    Keys keys = given != null ? Keys.in(Path.of(given)) : ownKeys(earlier.isPresent());
    var submitted =
        new SlurmSettings.Submitted(
            realPath(), head.toString(), keys.folder().toString(), slurm.cluster());
    if (earlier.isPresent() && !earlier.get().equals(submitted)) {
      queue(List.of(), "").empty();
    }
    wanted.with(submitted).save(paths());
    return new ClusterNetwork(head, keys, List.of(), wanted.jobs() + 1);
  }

  /** Empties the queue, and removes the keys that were made for its jobs. */
  public void release() throws IOException, InterruptedException {
    Optional<SlurmSettings> settings = abandoned(paths());
    if (settings.isEmpty()) {
      return;
    }
    SlurmQueue queue = queue(List.of(), "");
    try {
      queue.empty();
    } catch (IOException e) {
      LOG.warn(
          "The worker jobs could not be cancelled: {}\nThey end by themselves without a head."
              + " `scancel --me --name={}` ends them sooner.",
          e.getMessage(),
          queue.jobName());
      return;
    }
    settings.get().with(null).save(paths());
    // A folder is often passed on, and its keys would let the reader into later jobs. Heads
    // that share a journal keep theirs.
    if (study.manifest().journal() == null) {
      removeOwnKeys();
    }
  }

  /** On the cluster that the jobs were sent to, whatever the environment says by now. */
  SlurmQueue queue(List<String> options, String script) throws IOException {
    String cluster =
        abandoned(paths())
            .map(SlurmSettings::submitted)
            .map(SlurmSettings.Submitted::cluster)
            .orElse(null);
    return new SlurmQueue(
        new SlurmPrograms(cluster),
        realPath(),
        Path.of(realPath()).resolve(paths().slurm().getFileName()),
        options,
        script);
  }

  private @Nullable String keysOfOtherHeads() {
    Manifest manifest = study.manifest();
    return manifest.isShared() ? requireNonNull(manifest.cluster()).keys() : null;
  }

  private Keys ownKeys(boolean inUse) throws IOException {
    if (!inUse || !Files.exists(ownKeysFolder())) {
      removeOwnKeys();
      Keys.create(ownKeysFolder());
    }
    return Keys.in(ownKeysFolder().toRealPath());
  }

  private void removeOwnKeys() throws IOException {
    if (Files.exists(ownKeysFolder())) {
      PathUtils.delete(ownKeysFolder());
    }
  }

  private Path ownKeysFolder() {
    return paths().slurm().resolve("keys");
  }

  private String realPath() throws IOException {
    return paths().root().toRealPath().toString();
  }

  private FolderPaths paths() {
    return study.paths();
  }
}
