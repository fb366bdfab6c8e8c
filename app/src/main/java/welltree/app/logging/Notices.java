package welltree.app.logging;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.core.AppenderBase;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Passes on the log messages that are meant for the user, and says the same thing only once a
 * while.
 */
final class Notices extends AppenderBase<ILoggingEvent> {
  private static final long QUIET_MILLIS = Duration.ofMinutes(1).toMillis();
  private static final Pattern JOURNAL_TROUBLE =
      Pattern.compile("SQL\\w*Exception|JournalFailureException|JournalException");

  private final Level least;
  private final Consumer<String> user;
  private final Map<String, Long> lastSaid = new HashMap<>();

  Notices(Level least, Consumer<String> user) {
    this.least = least;
    this.user = user;
  }

  @Override
  protected void append(ILoggingEvent event) {
    boolean own = event.getLoggerName().startsWith("welltree.");
    IThrowableProxy thrown = event.getThrowableProxy();
    if (thrown != null && isJournalTrouble(thrown)) {
      warn(
          "journal",
          "The journal cannot be used, and the study waits for it: " + rootCause(thrown),
          event);
    } else if (event.getLevel().isGreaterOrEqual(own ? Level.WARN : Level.ERROR)
        && (own || thrown != null)) {
      warn(event.getFormattedMessage(), event.getFormattedMessage(), event);
    } else if (LogSetup.isVerbose() || (own && event.getLevel().isGreaterOrEqual(least))) {
      user.accept(event.getFormattedMessage());
    }
  }

  private void warn(String topic, String message, ILoggingEvent event) {
    lastSaid.values().removeIf(time -> event.getTimeStamp() - time > QUIET_MILLIS);
    if (lastSaid.putIfAbsent(topic, event.getTimeStamp()) == null) {
      user.accept("warning: " + message);
    }
  }

  private static boolean isJournalTrouble(IThrowableProxy thrown) {
    return JOURNAL_TROUBLE.matcher(thrown.getClassName()).find()
        || (thrown.getCause() != null && isJournalTrouble(thrown.getCause()));
  }

  private static String rootCause(IThrowableProxy thrown) {
    return thrown.getCause() == null
        ? String.valueOf(thrown.getMessage())
        : rootCause(thrown.getCause());
  }
}
