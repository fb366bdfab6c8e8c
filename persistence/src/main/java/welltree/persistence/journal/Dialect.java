package welltree.persistence.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** What differs between the two databases. */
enum Dialect {
  SQLITE("slick.jdbc.SQLiteProfile$", "org.sqlite.JDBC", 1, "INTEGER PRIMARY KEY", "BLOB"),
  POSTGRESQL("slick.jdbc.PostgresProfile$", "org.postgresql.Driver", 8, "BIGSERIAL", "BYTEA");

  final String slickProfile;
  final String driver;
  final int connections;
  private final String serial;
  private final String bytes;

  Dialect(String slickProfile, String driver, int connections, String serial, String bytes) {
    this.slickProfile = slickProfile;
    this.driver = driver;
    this.connections = connections;
    this.serial = serial;
    this.bytes = bytes;
  }

  /** The statements that create the tables. */
  List<String> schema() throws IOException {
    try (InputStream script = requireNonNull(Dialect.class.getResourceAsStream("schema.sql"))) {
      String text = new String(script.readAllBytes(), UTF_8);
      return List.of(text.replace("{serial}", serial).replace("{bytes}", bytes).strip().split(";"));
    }
  }
}
