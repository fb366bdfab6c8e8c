package welltree.persistence.journal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import java.util.zip.InflaterInputStream;
import org.sqlite.SQLiteErrorCode;
import welltree.persistence.format.StoredType;

/** Finds damage in an SQLite journal, which an actor would take for an outage and wait for. */
final class Integrity {
  private static final String VALUES =
      """
      SELECT persistence_id, event_ser_manifest, event_payload FROM event_journal UNION ALL
      SELECT persistence_id, snapshot_ser_manifest, snapshot_payload FROM snapshot
      """;

  private Integrity() {}

  static Optional<String> firstFault(Connection connection) throws SQLException, IOException {
    try {
      String structure =
          Sql.select(connection, "PRAGMA integrity_check(1)", row -> row.getString(1)).get(0);
      if (!structure.equals("ok")) {
        return Optional.of(structure.substring(structure.lastIndexOf('\n') + 1));
      }
      return Sql.select(
              connection,
              VALUES,
              row -> faultIn(row.getString(1), row.getString(2), row.getBytes(3)))
          .stream()
          .flatMap(Optional::stream)
          .findFirst();
    } catch (SQLException e) {
      if (e.getErrorCode() != SQLiteErrorCode.SQLITE_CORRUPT.code) {
        throw e;
      }
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  /** SQLite does not look inside a value. From format 2 on, each has the checksum of zlib. */
  private static Optional<String> faultIn(String entity, String manifest, byte[] value) {
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(value))) {
      if (StoredType.parse(manifest).format() > 1) {
        in.transferTo(OutputStream.nullOutputStream());
      }
      return Optional.empty();
    } catch (IOException | NumberFormatException e) {
      return Optional.of("a record of " + entity + " cannot be read: " + e.getMessage());
    }
  }
}
