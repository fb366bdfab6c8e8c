package welltree.persistence.journal;

import java.io.IOException;
import java.io.UncheckedIOException;

/** The journal cannot be reached, read or written at present. */
public final class JournalException extends UncheckedIOException {
  public JournalException(String journal, Exception cause) {
    super(
        "The journal " + journal + " cannot be used: " + cause.getMessage(),
        new IOException(cause));
  }
}
