package welltree.files.folder;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;
import org.jspecify.annotations.Nullable;
import welltree.files.study.Defaults;
import welltree.persistence.study.Model;

/**
 * What a study folder says of itself. It is written last, so a folder that has one is whole.
 *
 * @param id the study's name in its journal
 * @param origin the folder where the study file stood, to which its commands are relative
 * @param journal the JDBC URL of a PostgreSQL journal; null for the one in the folder
 * @param cluster null for a study that runs on one machine
 * @param inputs the digest of the frozen study file and design; null in a folder of format 1
 */
public record Manifest(
    int format,
    String id,
    String origin,
    List<String> overrides,
    Model model,
    @Nullable String journal,
    @Nullable Cluster cluster,
    @Nullable String inputs) {
  /** Rises with each change to the folder's layout, or to what its study file means. */
  static final int FORMAT = 3;

  /** How this folder's process last joined the cluster. */
  public record Cluster(String listen, String keys) {}

  public Manifest {
    overrides = List.copyOf(overrides);
  }

  public Defaults defaults() {
    return switch (format) {
      case 1 -> Defaults.FIRST;
      case 2 -> Defaults.SECOND;
      default -> Defaults.CURRENT;
    };
  }

  /** Whether heads share the journal, after which only a head may touch the study. */
  @JsonIgnore
  public boolean isShared() {
    return journal != null && cluster != null;
  }

  public Manifest with(@Nullable String otherJournal, @Nullable Cluster otherCluster) {
    return new Manifest(format, id, origin, overrides, model, otherJournal, otherCluster, inputs);
  }
}
