package welltree.persistence.journal;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import welltree.persistence.format.Format1Events;
import welltree.persistence.format.StoredForm;
import welltree.persistence.format.StoredType;
import welltree.persistence.format.StreamIds;
import welltree.persistence.study.StudyEvent;

/**
 * Writes each study's events of format 1 again, with the openings of its branches among them. The
 * events of branches and simulations stay as they are, and are upcast when they are read.
 */
final class Format1Migration {
  private record Stored(StudyEvent event, String writer, long millis, int serializer) {}

  private Format1Migration() {}

  /** The caller's transaction makes this all or nothing. */
  static void run(Connection connection) throws SQLException, IOException {
    List<String> studies =
        Sql.select(
            connection,
            "SELECT DISTINCT persistence_id FROM event_journal WHERE persistence_id LIKE ?",
            row -> row.getString(1),
            StreamIds.study("%"));
    for (String study : studies) {
      rewrite(connection, study);
    }
  }

  private static void rewrite(Connection connection, String study)
      throws SQLException, IOException {
    List<Stored> old =
        Sql.select(
            connection,
            """
            SELECT event_ser_manifest, event_payload, writer, write_timestamp, event_ser_id
            FROM event_journal WHERE persistence_id = ? ORDER BY sequence_number
            """,
            row ->
                new Stored(
                    (StudyEvent)
                        StoredForm.read(StoredType.parse(row.getString(1)), row.getBytes(2)),
                    row.getString(3),
                    row.getLong(4),
                    row.getInt(5)),
            study);
    // A snapshot names its place by a sequence number, and those change.
    Sql.update(connection, "DELETE FROM snapshot WHERE persistence_id = ?", study);
    Sql.update(connection, "DELETE FROM event_journal WHERE persistence_id = ?", study);
    Format1Events events = new Format1Events();
    long sequenceNumber = 0;
    for (Stored stored : old) {
      for (StudyEvent event : events.withOpenings(stored.event())) {
        Sql.update(
            connection,
            """
            INSERT INTO event_journal (persistence_id, sequence_number, writer, write_timestamp,
              adapter_manifest, event_ser_id, event_ser_manifest, event_payload)
            VALUES (?, ?, ?, ?, '', ?, ?, ?)
            """,
            study,
            ++sequenceNumber,
            stored.writer(),
            stored.millis(),
            stored.serializer(),
            StoredForm.typeOf(event.getClass()).manifest(),
            StoredForm.write(event));
      }
    }
  }
}
