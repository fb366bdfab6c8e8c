package welltree.persistence.journal;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigValueFactory;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import welltree.engine.input.BadInputException;
import welltree.persistence.format.StoredForm;

/** Where a journal is and how to reach it. It never shows its password. */
public final class Journal implements AutoCloseable {
  private static final String POSTGRESQL_PREFIX = "jdbc:postgresql:";
  private static final Pattern PASSWORD_IN_URL = Pattern.compile("(?i)password=|//[^/?]*@");

  /** A result takes about 3 kB, and would leave the rest of a default page of 4 kB empty. */
  private static final Map<String, String> SQLITE_SETTINGS =
      Map.of("page_size", "32768", "synchronous", "EXTRA", "busy_timeout", "20000");

  /** In the header of an SQLite file. */
  private static final int WRITE_VERSION_OFFSET = 18;

  /** Work on a connection. */
  @FunctionalInterface
  public interface Work<T> {
    T on(Connection connection) throws SQLException, IOException;
  }

  private final Dialect dialect;
  private final String name;
  private final String url;
  private final Map<String, String> properties;
  private final ConnectionPool connections;

  private Journal(Dialect dialect, String name, String url, Map<String, String> properties) {
    this.dialect = dialect;
    this.name = name;
    this.url = url;
    this.properties = Map.copyOf(properties);
    this.connections = new ConnectionPool(url, properties);
  }

  /**
   * SQLite, with every commit on disk before it is acknowledged. It uses a rollback journal, which
   * needs only file locks. A write-ahead log needs shared memory, which a network disk lacks.
   */
  public static Journal embedded(Path file) {
    SqliteLibrary.load();
    // In a folder that may only be read, SQLite cannot make the files that readers of a log share.
    boolean frozen =
        !Files.isWritable(file.resolveSibling(""))
            && !Files.exists(Path.of(file + "-wal"))
            && isInWalMode(file);
    return new Journal(
        Dialect.SQLITE,
        file.toString(),
        "jdbc:sqlite:" + file.toUri().toASCIIString() + (frozen ? "?immutable=1" : ""),
        frozen ? Map.of() : SQLITE_SETTINGS);
  }

  /** As formats 1 and 2 left their journals. */
  private static boolean isInWalMode(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(WRITE_VERSION_OFFSET);
      return in.read() == 2;
    } catch (IOException leftToSqlite) {
      return false;
    }
  }

  /**
   * A PostgreSQL database that several heads may share.
   *
   * @throws BadInputException if the URL is of another kind or holds a password
   */
  public static Journal postgresql(String url, @Nullable String password) {
    if (PASSWORD_IN_URL.matcher(url).find()) {
      throw new BadInputException(
          "The journal's URL holds credentials, which other users of this machine could read. Give"
              + " the user as ?user=NAME and the password in WELLTREE_JOURNAL_PASSWORD.");
    }
    if (!url.startsWith(POSTGRESQL_PREFIX)) {
      throw new BadInputException(
          "The journal "
              + url
              + " is not a PostgreSQL URL such as jdbc:postgresql://HOST:5432/DATABASE?user=NAME.");
    }
    // Without time-outs, a database that is cut off would hang its callers for good.
    var properties = new HashMap<>(Map.of("connectTimeout", "5", "socketTimeout", "30"));
    if (password != null) {
      properties.put("password", password);
    }
    return new Journal(Dialect.POSTGRESQL, url, url, properties);
  }

  /** Whether heads on other machines can use it too. */
  public boolean isShared() {
    return dialect == Dialect.POSTGRESQL;
  }

  /**
   * Makes the journal ready to be written: creates its tables, or migrates those of an earlier
   * release. That is one transaction, so a process that is killed midway changes nothing.
   */
  public void prepare() {
    if (hasWriteAheadLog()) {
      leaveWalMode();
    }
    inTransaction(
        connection -> {
          new JournalSchema(name, dialect).bringUpToDate(connection);
          return this;
        });
  }

  /** Moves the log into the file, which only the file's last connection can do. */
  private void leaveWalMode() {
    connections.close();
    try (Connection connection = DriverManager.getConnection(url);
        Statement statement = connection.createStatement()) {
      statement.execute("PRAGMA journal_mode = DELETE");
    } catch (SQLException e) {
      throw new JournalException(name, e);
    }
  }

  /** The first fault in the file. A database server looks after its own. */
  public Optional<String> damage() {
    return dialect == Dialect.SQLITE ? use(Integrity::firstFault) : Optional.empty();
  }

  /** Whether {@link #prepare} would migrate it. */
  public boolean isOfEarlierFormat() {
    return use(new JournalSchema(name, dialect)::readableFormat) < StoredForm.VERSION
        || hasWriteAheadLog();
  }

  private boolean hasWriteAheadLog() {
    return dialect == Dialect.SQLITE
        && select("PRAGMA journal_mode", row -> row.getString(1)).contains("wal");
  }

  /** Refuses a journal that a later release has written. */
  public void requireReadable() {
    use(new JournalSchema(name, dialect)::readableFormat);
  }

  /**
   * Does {@code work} on a connection from the journal's pool.
   *
   * @throws JournalException if that fails
   */
  public <T> T use(Work<T> work) {
    try (Connection connection = connections.borrow()) {
      return work.on(connection);
    } catch (SQLException | IOException e) {
      throw new JournalException(name, e);
    }
  }

  /** One query, on a connection of its own. */
  public <T> List<T> select(String sql, Sql.Row<T> row, Object... parameters) {
    return use(connection -> Sql.select(connection, sql, row, parameters));
  }

  /** Returns the number of rows changed. */
  public int update(String sql, Object... parameters) {
    return use(connection -> Sql.update(connection, sql, parameters));
  }

  /** As {@link #use}, all or nothing. */
  public <T> T inTransaction(Work<T> work) {
    return use(
        connection -> {
          connection.setAutoCommit(false);
          T result = work.on(connection);
          connection.commit();
          return result;
        });
  }

  /** The settings that point Pekko Persistence at this journal. */
  public Config pekkoConfig() {
    Map<String, Object> pool =
        Map.of(
            "url",
            url,
            "driver",
            dialect.driver,
            "properties",
            properties,
            "numThreads",
            dialect.connections,
            "maxConnections",
            dialect.connections,
            "minConnections",
            1,
            "queueSize",
            100_000,
            "connectionTimeout",
            "3s");
    return ConfigValueFactory.fromMap(Map.of("profile", dialect.slickProfile, "db", pool))
        .atPath("pekko-persistence-jdbc.shared-databases.slick")
        .withFallback(ConfigFactory.parseResourcesAnySyntax(Journal.class, "plugins"));
  }

  /** Closes the pool's connections. */
  @Override
  public void close() {
    connections.close();
  }

  @Override
  public String toString() {
    return name;
  }
}
