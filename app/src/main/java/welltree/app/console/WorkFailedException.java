package welltree.app.console;

/**
 * The input was sound but the work failed. The message is shown as it is, with cause and remedy.
 */
public final class WorkFailedException extends RuntimeException {
  public WorkFailedException(String message) {
    super(message);
  }

  public WorkFailedException(String message, Throwable cause) {
    super(message, cause);
  }
}
