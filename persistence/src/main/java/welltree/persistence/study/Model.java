package welltree.persistence.study;

/**
 * A reservoir model, named by content so that any node can fetch it and tell that it is whole.
 *
 * @param deck the name of the frozen deck's folder, by its content
 * @param mainFile the deck's main file, relative to that folder
 * @param footprint the name of the blob that holds its footprint
 */
public record Model(String deck, String mainFile, String footprint) {}
