package welltree.persistence.journal;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;

/**
 * The heads that share a PostgreSQL journal, as they announce themselves in it. The database
 * decides which of them founds the cluster, so that no head is special and a head that is cut off
 * cannot found a second one. A founding strikes out every other head, and only a head that is in a
 * cluster with a listed one can be listed again.
 */
public record Heads(Journal journal) {
  /** How often a head must call {@link #renew}. */
  public static final Duration RENEWAL = Duration.ofSeconds(2);

  private static final long SILENCE_MILLIS = RENEWAL.multipliedBy(4).toMillis();
  private static final String NOW = "(extract(epoch FROM clock_timestamp()) * 1000)::bigint";

  /** One life of a head. {@code uid} tells it from earlier and later ones at the same address. */
  public record Head(String address, long uid) {}

  /** Returns the addresses of the heads to join. With none, the caller is to found the cluster. */
  public List<String> enter(Head self) {
    return journal.inTransaction(
        connection -> {
          Sql.update(connection, "LOCK TABLE cluster_head IN EXCLUSIVE MODE");
          List<String> others =
              Sql.select(
                  connection,
                  "SELECT address FROM cluster_head WHERE address <> ? AND seen > "
                      + NOW
                      + " - ? ORDER BY address",
                  row -> row.getString(1),
                  self.address(),
                  SILENCE_MILLIS);
          if (others.isEmpty()) {
            Sql.update(connection, "DELETE FROM cluster_head");
            Sql.update(
                connection,
                "INSERT INTO cluster_head VALUES (?, ?, " + NOW + ")",
                self.address(),
                self.uid());
          }
          return others;
        });
  }

  /**
   * Says that a head is in a cluster with the heads of these uids. Returns false if that cluster
   * has been superseded.
   */
  public boolean renew(Head self, Set<Long> fellows) {
    long[] cluster =
        LongStream.concat(LongStream.of(self.uid()), fellows.stream().mapToLong(Long::longValue))
            .toArray();
    // One statement, so that no founding comes between the test and the entry.
    String upsert =
        "INSERT INTO cluster_head SELECT ?, ?, "
            + NOW
            + " WHERE EXISTS (SELECT 1 FROM cluster_head WHERE uid = ANY (?))"
            + " ON CONFLICT (address) DO UPDATE SET uid = excluded.uid, seen = excluded.seen";
    return journal.update(upsert, self.address(), self.uid(), cluster) > 0;
  }

  /** Whether any head has been heard of lately. */
  public boolean anyAlive() {
    return journal.use(connection -> anyAlive(connection));
  }

  static boolean anyAlive(Connection connection) throws SQLException, IOException {
    String select = "SELECT 1 FROM cluster_head WHERE seen > " + NOW + " - ?";
    return !Sql.select(connection, select, row -> true, SILENCE_MILLIS).isEmpty();
  }

  /** Spares the next head the wait for this one's silence. */
  public void leave(Head self) {
    journal.update("UPDATE cluster_head SET seen = 0 WHERE uid = ?", self.uid());
  }
}
