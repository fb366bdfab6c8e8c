package welltree.app.logging;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.FileAppender;
import java.nio.file.Path;
import java.util.UUID;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;

/** One destination of log messages, until it is closed. */
public final class LogRoute implements AutoCloseable {
  private final Appender<ILoggingEvent> appender;

  private LogRoute(Appender<ILoggingEvent> appender) {
    this.appender = appender;
    appender.setContext(root().getLoggerContext());
    appender.start();
    root().addAppender(appender);
  }

  /** Everything, appended to a file. */
  public static LogRoute toFile(Path file) {
    PatternLayoutEncoder encoder = new PatternLayoutEncoder();
    encoder.setContext(root().getLoggerContext());
    encoder.setPattern("%d{ISO8601} %-5level %logger{0}: %msg%n%ex{8}");
    encoder.setCharset(UTF_8);
    encoder.start();
    FileAppender<ILoggingEvent> appender = new FileAppender<>();
    appender.setName(UUID.randomUUID().toString());
    appender.setFile(file.toString());
    appender.setEncoder(encoder);
    return new LogRoute(appender);
  }

  public static LogRoute warningsTo(Consumer<String> user) {
    return new LogRoute(new Notices(Level.WARN, user));
  }

  /** Warnings, and what the node is doing. */
  public static LogRoute activityTo(Consumer<String> user) {
    return new LogRoute(new Notices(Level.INFO, user));
  }

  @Override
  public void close() {
    root().detachAppender(appender);
    appender.stop();
  }

  private static Logger root() {
    return (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
  }
}
