package welltree.bridge.wells;

/**
 * Something that a keyword sets for a well, a group or the field, until the keyword comes again.
 *
 * @param name that of the keyword, unless it sets several things
 */
public record Setting<T>(String name, T byDefault) {}
