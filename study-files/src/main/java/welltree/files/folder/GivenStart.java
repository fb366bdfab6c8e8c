package welltree.files.folder;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import welltree.engine.tree.Exploration;
import welltree.files.document.DocumentNode;
import welltree.files.document.Json;
import welltree.files.study.DesignFile;
import welltree.files.study.LoadedStudy;

/**
 * A design file that a study starts from in place of its base case.
 *
 * @param source the file, or the folder of the study that it was made from
 */
public record GivenStart(Path source, String json, Exploration exploration) {
  /** The key of further designs, whose layouts a placement level tries too. */
  public static final String OTHER_STARTS = "other_starts";

  /**
   * Reads and checks the design.
   *
   * @throws BadInputException if the study cannot start from it
   */
  public static GivenStart read(Path file, LoadedStudy loaded) {
    DocumentNode root = Json.read(file);
    return new GivenStart(file, Json.text(file), exploration(root, loaded));
  }

  /** Likewise from a design that has no file. */
  public static GivenStart of(JsonNode json, Path source, LoadedStudy loaded) {
    return new GivenStart(
        source, json.toPrettyString(), exploration(Json.read(json, source.toString()), loaded));
  }

  private static Exploration exploration(DocumentNode root, LoadedStudy loaded) {
    return Exploration.of(loaded.study(), DesignFile.design(root, loaded), loaded.footprint())
        .alsoFrom(
            root.get(OTHER_STARTS).items().stream()
                .map(other -> DesignFile.design(other, loaded))
                .toList(),
            loaded.footprint());
  }
}
