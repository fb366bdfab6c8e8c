package welltree.app.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import welltree.app.running.HostSettings;
import welltree.app.slurm.SbatchOptions;
import welltree.app.slurm.SlurmFolder;
import welltree.engine.input.BadInputException;
import welltree.files.folder.FolderPaths;
import welltree.files.folder.SlurmSettings;

/** The options of every command that may keep worker jobs in Slurm's queue. */
final class SlurmOptions {
  @Option(
      names = "--slurm",
      paramLabel = "JOBS",
      description =
          "Keep this many worker jobs in Slurm's queue while there is work. --slots is then 0"
              + " unless given.")
  private @Nullable Integer jobs;

  @Option(
      names = "--sbatch",
      paramLabel = "ARG",
      description = "An option for sbatch, as in --sbatch=--time=8:00:00. Repeatable.")
  private List<String> sbatch = new ArrayList<>();

  @Option(
      names = "--job-slots",
      paramLabel = "N",
      description = "Simulations at once in each worker job. Default: its CPUs.")
  private @Nullable Integer jobSlots;

  /** Without --slurm, a study whose process was killed goes on with the jobs that it had. */
  HostSettings hosting(HostOptions host, FolderPaths paths) throws IOException {
    if (jobs != null && jobs < 0) {
      throw new BadInputException("--slurm is " + jobs + ". Give 0 or more.");
    }
    if (jobs != null && jobs > 0) {
      if (jobSlots != null && jobSlots < 1) {
        throw new BadInputException("--job-slots is " + jobSlots + ". Give 1 or more.");
      }
      SbatchOptions.requireHarmless(sbatch);
      return host.hosting(new SlurmSettings(jobs, sbatch, 0, jobSlots, null, null, null));
    }
    if (!sbatch.isEmpty() || jobSlots != null) {
      throw new BadInputException(
          "--sbatch and --job-slots need --slurm JOBS, the number of worker jobs.");
    }
    Optional<SlurmSettings> abandoned =
        jobs == null ? SlurmFolder.abandoned(paths) : Optional.empty();
    return abandoned.isPresent() ? host.hosting(abandoned.get()) : host.hosting();
  }
}
