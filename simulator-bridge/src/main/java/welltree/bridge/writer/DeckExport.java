package welltree.bridge.writer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import welltree.bridge.model.Reservoir;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Scenario;

/** Writes a scenario as a complete deck that depends on no other file. */
public final class DeckExport {
  private DeckExport() {}

  /**
   * Writes the deck and returns its main file.
   *
   * @throws BadInputException if the folder is neither new nor empty
   * @throws UncheckedIOException if it cannot be written
   */
  public static Path write(Reservoir reservoir, Scenario scenario, Path folder) {
    try {
      requireNewOrEmpty(folder);
      return ScenarioDeck.writeForReader(reservoir, scenario, folder);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write the deck to " + folder + ": " + e, e);
    }
  }

  public static void requireNewOrEmpty(Path folder) throws IOException {
    if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)
        && !(Files.isDirectory(folder) && PathUtils.isEmptyDirectory(folder))) {
      throw new BadInputException(
          folder + " already exists and is not an empty folder. Export to a new one.");
    }
  }
}
