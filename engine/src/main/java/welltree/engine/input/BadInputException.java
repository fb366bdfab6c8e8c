package welltree.engine.input;

/**
 * Something the user gave is wrong. The message is shown as it is, so it names the file, the line
 * or key, the cause and the remedy.
 */
public class BadInputException extends RuntimeException {
  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
