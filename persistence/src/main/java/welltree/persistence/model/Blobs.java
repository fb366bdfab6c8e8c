package welltree.persistence.model;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.List;
import welltree.persistence.journal.Journal;
import welltree.persistence.journal.Sql;

/** Byte strings of any size, named by their content and kept in chunks that fit in a message. */
public record Blobs(Journal journal) {
  private static final int CHUNK_BYTES = 512 * 1024;

  private static final String WRITE_TEST = "write-test";
  private static final int WRITE_TEST_BYTES = 64 * 1024;

  /** Writes and removes as much as a large event takes, and so fails when events would. */
  public void requireRoom() {
    put(WRITE_TEST, new ByteArrayInputStream(new byte[WRITE_TEST_BYTES]));
    journal.update("DELETE FROM blob_chunk WHERE name = ?", WRITE_TEST);
  }

  boolean contains(String name) {
    return chunk(name, 0).length > 0;
  }

  /** Stores all of {@code content} or none. A blob that is there already is left as it is. */
  void put(String name, InputStream content) {
    String insert = "INSERT INTO blob_chunk VALUES (?, ?, ?) ON CONFLICT DO NOTHING";
    journal.inTransaction(
        connection -> {
          int position = 0;
          byte[] chunk = content.readNBytes(CHUNK_BYTES);
          while (chunk.length > 0 && Sql.update(connection, insert, name, position, chunk) == 1) {
            position++;
            chunk = content.readNBytes(CHUNK_BYTES);
          }
          return position;
        });
  }

  /** One chunk, counted from 0; empty beyond the last. */
  public byte[] chunk(String name, int position) {
    String select = "SELECT content FROM blob_chunk WHERE name = ? AND position = ?";
    List<byte[]> found = journal.select(select, row -> row.getBytes(1), name, position);
    return found.isEmpty() ? new byte[0] : found.get(0);
  }

  byte[] get(String name) {
    ByteArrayOutputStream whole = new ByteArrayOutputStream();
    int position = 0;
    for (byte[] chunk = chunk(name, 0); chunk.length > 0; chunk = chunk(name, ++position)) {
      whole.writeBytes(chunk);
    }
    return whole.toByteArray();
  }
}
