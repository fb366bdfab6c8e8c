package welltree.persistence.journal;

import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;

/** The journal cannot be reached, read or written at present. The message is fit for users. */
public final class JournalException extends RuntimeException {
  /** SQL's classes for a broken connection, and for a server that is starting or stopping. */
  private static final Pattern OUTAGE_STATES = Pattern.compile("08(?!004)...|57P0.");

  private static final Pattern PASSWORD_STATES = Pattern.compile("08004|28...");

  /**
   * SQLite's codes for a file that is busy, read-only, unreadable, on a full disk or not opened.
   */
  private static final Set<Integer> OUTAGE_CODES = Set.of(5, 8, 10, 13, 14);

  private static final Set<SQLiteErrorCode> NO_ROOM =
      Set.of(SQLiteErrorCode.SQLITE_FULL, SQLiteErrorCode.SQLITE_IOERR_SHMSIZE);

  JournalException(String journal, Exception cause) {
    super("The journal " + journal + " cannot be used: " + explain(cause), cause);
  }

  /** SQLite's own words name the call that has failed, and seldom the cause. */
  private static String explain(Exception cause) {
    if (cause instanceof SQLiteException sqlite && NO_ROOM.contains(sqlite.getResultCode())) {
      return "its disk is full, or your quota there is used up.";
    }
    return cause.getMessage()
        + (hasState(cause, PASSWORD_STATES)
            ? " (The password is read from WELLTREE_JOURNAL_PASSWORD.)"
            : "");
  }

  /** Whether the cause lies around the journal, rather than in it or in the password. */
  public boolean isOutage() {
    return hasState(getCause(), OUTAGE_STATES)
        || getCause() instanceof SQLTransientConnectionException
        || (getCause() instanceof SQLiteException sqlite
            && OUTAGE_CODES.contains(sqlite.getErrorCode()));
  }

  private static boolean hasState(@Nullable Throwable cause, Pattern states) {
    return cause instanceof SQLException sql
        && states.matcher(String.valueOf(sql.getSQLState())).matches();
  }
}
