package welltree.persistence.study;

import org.jspecify.annotations.Nullable;

/**
 * Why work could not be done.
 *
 * @param simulation the key of the simulation whose log tells more, if there is one
 */
public record Failure(String cause, @Nullable String simulation) {}
