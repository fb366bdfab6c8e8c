package welltree.persistence.journal;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Connections to one database. The first is opened when it is needed, also after {@link #close}.
 */
final class ConnectionPool implements AutoCloseable {
  /** The dashboard, the result files, the deck server and a head's heartbeat may all need one. */
  private static final int SIZE = 6;

  private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);

  private final HikariConfig config = new HikariConfig();
  private @Nullable HikariDataSource pool;

  ConnectionPool(String url, Map<String, String> properties) {
    config.setJdbcUrl(url);
    properties.forEach(config::addDataSourceProperty);
    config.setPoolName("journal");
    config.setMinimumIdle(1);
    config.setMaximumPoolSize(SIZE);
    config.setConnectionTimeout(LONGEST_WAIT.toMillis());
    config.setValidationTimeout(LONGEST_WAIT.dividedBy(2).toMillis());
  }

  /** Like a statement, this is not cut short by an interrupt, which would look like an outage. */
  Connection borrow() throws SQLException {
    boolean interrupted = Thread.interrupted();
    try {
      while (true) {
        try {
          return started().getConnection();
        } catch (SQLException e) {
          if (!Thread.interrupted()) {
            throw databaseError(e);
          }
          interrupted = true;
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  @Override
  public synchronized void close() {
    if (pool != null) {
      pool.close();
      pool = null;
    }
  }

  private synchronized HikariDataSource started() throws SQLException {
    try {
      if (pool == null) {
        pool = new HikariDataSource(config);
      }
      return pool;
    } catch (HikariPool.PoolInitializationException e) {
      throw new SQLException(e.getMessage(), e.getCause());
    }
  }

  /** The pool wraps what the database said, which tells the user more. */
  private static SQLException databaseError(SQLException wrapper) {
    return wrapper.getCause() instanceof SQLException cause ? cause : wrapper;
  }
}
