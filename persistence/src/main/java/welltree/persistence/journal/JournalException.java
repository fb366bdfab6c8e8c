package welltree.persistence.journal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.util.regex.Pattern;

/** The journal cannot be reached, read or written at present. */
public final class JournalException extends UncheckedIOException {
  /** SQL's classes for a broken connection, and for a server that is starting or stopping. */
  private static final Pattern OUTAGE_STATES = Pattern.compile("08(?!004)...|57P0.");

  private final boolean outage;

  public JournalException(String journal, Exception cause) {
    super(
        "The journal " + journal + " cannot be used: " + cause.getMessage(),
        new IOException(cause));
    this.outage =
        cause instanceof SQLException sql
            && OUTAGE_STATES.matcher(String.valueOf(sql.getSQLState())).matches();
  }

  /** Whether waiting may help, as it does not with a wrong password. */
  public boolean isOutage() {
    return outage;
  }
}
