package welltree.files.folder;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a study is run on Slurm, as the user has given it. The folder keeps the last.
 *
 * @param slots on the head's own machine
 * @param jobSlots in each job; null for one on each of its CPUs
 * @param listen null to choose an address
 * @param keys null to make keys
 * @param submitted null unless jobs may be in the queue
 */
public record SlurmSettings(
    int jobs,
    List<String> sbatch,
    int slots,
    @Nullable Integer jobSlots,
    @Nullable String listen,
    @Nullable String keys,
    @Nullable Submitted submitted) {
  private static final ObjectMapper JSON = new ObjectMapper();

  /**
   * What the jobs in the queue were told.
   *
   * @param folder the study's real path, which tells it from its copies
   * @param cluster null for that of the head's machine
   */
  public record Submitted(String folder, String head, String keys, @Nullable String cluster) {}

  public SlurmSettings {
    sbatch = List.copyOf(sbatch);
  }

  /** Nothing if the study was last run without Slurm. */
  public static Optional<SlurmSettings> in(FolderPaths paths) {
    try {
      return Optional.of(JSON.readValue(fileIn(paths).toFile(), SlurmSettings.class));
    } catch (IOException absentOrAnotherUsers) {
      return Optional.empty();
    }
  }

  public static void remove(FolderPaths paths) throws IOException {
    Files.deleteIfExists(fileIn(paths));
  }

  /** The caller holds the lock. */
  public void save(FolderPaths paths) throws IOException {
    AtomicFile.write(
        fileIn(paths), JSON.writerWithDefaultPrettyPrinter().writeValueAsString(this) + "\n");
  }

  public SlurmSettings with(@Nullable Submitted other) {
    return new SlurmSettings(jobs, sbatch, slots, jobSlots, listen, keys, other);
  }

  /** As they are typed. */
  List<String> options() {
    List<String> words = new ArrayList<>(List.of("--slurm", String.valueOf(jobs)));
    sbatch.forEach(option -> words.add("--sbatch=" + option));
    if (jobSlots != null) {
      words.addAll(List.of("--job-slots", String.valueOf(jobSlots)));
    }
    if (slots > 0) {
      words.addAll(List.of("--slots", String.valueOf(slots)));
    }
    if (listen != null) {
      words.addAll(List.of("--listen", listen));
    }
    if (keys != null) {
      words.addAll(List.of("--keys", keys));
    }
    return words;
  }

  private static Path fileIn(FolderPaths paths) {
    return paths.slurm().resolve("settings.json");
  }
}
