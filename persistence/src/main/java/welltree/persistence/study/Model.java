package welltree.persistence.study;

import java.util.List;

/**
 * A reservoir model, named by content so that any node can fetch it and tell that it is whole.
 *
 * @param deck the name of the frozen deck's folder, by its content
 * @param mainFiles the main file of each realization's deck, relative to that folder
 * @param footprint the name of the blob that holds its footprint
 */
public record Model(String deck, List<String> mainFiles, String footprint) {
  public Model {
    mainFiles = List.copyOf(mainFiles);
  }
}
