package welltree.files.folder;

import java.nio.file.Path;
import welltree.engine.input.BadInputException;
import welltree.engine.tree.Exploration;
import welltree.files.study.DesignFile;
import welltree.files.study.LoadedStudy;

/** A design file that a study starts from in place of its base case. */
public record GivenStart(Path file, Exploration exploration) {

  /**
   * Reads and checks the design.
   *
   * @throws BadInputException if the study cannot start from it
   */
  public static GivenStart read(Path file, LoadedStudy loaded) {
    return new GivenStart(
        file, Exploration.of(loaded.study(), DesignFile.read(file, loaded), loaded.footprint()));
  }
}
