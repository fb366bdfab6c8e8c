package welltree.persistence.study;

import org.jspecify.annotations.Nullable;

/**
 * Why work could not be done.
 *
 * @param simulation the key of the simulation whose log tells more, if there is one
 */
public record Failure(String cause, @Nullable String simulation) {
  /** Of an exception that welltree's own code has thrown while it worked on {@code subject}. */
  public static Failure ofFault(String subject, RuntimeException fault) {
    return new Failure("A fault in welltree stopped " + subject + ": " + fault, null);
  }
}
