package welltree.persistence.query;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.function.ObjIntConsumer;
import welltree.persistence.format.StoredForm;
import welltree.persistence.format.StoredType;
import welltree.persistence.journal.Sql;

/** A place in one entity's events, which only moves forward. */
final class EventCursor<E> {
  /** Bounds the memory that a long history takes while it is read. */
  private static final int PAGE = 200;

  private final String stream;
  private final Class<E> type;
  private long position;

  EventCursor(String stream, Class<E> type) {
    this.stream = stream;
    this.type = type;
  }

  /** Hands over each event that has come since the last call, with the format that it is in. */
  void advance(Connection connection, ObjIntConsumer<E> consumer) throws SQLException, IOException {
    record Stored<E>(E event, int format) {}
    List<Stored<E>> page;
    do {
      page =
          Sql.select(
              connection,
              """
              SELECT event_ser_manifest, event_payload FROM event_journal
              WHERE persistence_id = ? AND sequence_number > ? ORDER BY sequence_number LIMIT ?
              """,
              row -> {
                StoredType stored = StoredType.parse(row.getString(1));
                return new Stored<>(
                    type.cast(StoredForm.read(stored, row.getBytes(2))), stored.format());
              },
              stream,
              position,
              PAGE);
      page.forEach(stored -> consumer.accept(stored.event(), stored.format()));
      position += page.size();
    } while (page.size() == PAGE);
  }
}
