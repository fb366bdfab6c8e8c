package welltree.persistence.journal;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;

/**
 * The heads that share a PostgreSQL journal, as they announce themselves in it. The database
 * decides which of them founds the cluster, so that no head is special and a head that is cut off
 * cannot found a second one. Each founding starts an epoch that supersedes the earlier ones.
 */
public final class Heads {
  /** How often a head must call {@link #renew}. */
  public static final Duration RENEWAL = Duration.ofSeconds(2);

  private static final long SILENCE_MILLIS = RENEWAL.multipliedBy(4).toMillis();
  private static final String NOW = "(extract(epoch FROM clock_timestamp()) * 1000)::bigint";

  /** The cluster to be part of. With no other heads, the caller is to found it. */
  public record Entry(int epoch, List<String> otherHeads) {}

  private final Journal journal;

  public Heads(Journal journal) {
    this.journal = journal;
  }

  public Entry enter(String address) {
    return journal.inTransaction(
        connection -> {
          Sql.update(connection, "LOCK TABLE cluster_head IN EXCLUSIVE MODE");
          int epoch = latestEpoch(connection);
          List<String> others =
              Sql.select(
                  connection,
                  "SELECT address FROM cluster_head WHERE epoch = ? AND address <> ? AND seen > "
                      + NOW
                      + " - ? ORDER BY address",
                  row -> row.getString(1),
                  epoch,
                  address,
                  SILENCE_MILLIS);
          if (!others.isEmpty()) {
            return new Entry(epoch, others);
          }
          Sql.update(connection, "DELETE FROM cluster_head");
          announce(connection, address, epoch + 1);
          return new Entry(epoch + 1, List.of());
        });
  }

  /** Says that a head is a member. Returns false if its cluster has been superseded. */
  public boolean renew(String address, int epoch) {
    return journal.use(
        connection -> {
          announce(connection, address, epoch);
          return latestEpoch(connection) == epoch;
        });
  }

  /** Whether any head has been heard of lately. */
  public boolean anyAlive() {
    String select = "SELECT 1 FROM cluster_head WHERE seen > " + NOW + " - ?";
    return !journal.use(c -> Sql.select(c, select, row -> true, SILENCE_MILLIS)).isEmpty();
  }

  /** Spares the next head the wait for this one's silence. */
  public void leave(String address) {
    journal.use(c -> Sql.update(c, "UPDATE cluster_head SET seen = 0 WHERE address = ?", address));
  }

  private static int latestEpoch(Connection connection) throws SQLException, IOException {
    return Sql.select(
            connection, "SELECT coalesce(max(epoch), 0) FROM cluster_head", row -> row.getInt(1))
        .get(0);
  }

  private static void announce(Connection connection, String address, int epoch)
      throws SQLException {
    Sql.update(
        connection,
        "INSERT INTO cluster_head VALUES (?, ?, "
            + NOW
            + ") ON CONFLICT (address) DO UPDATE SET epoch = excluded.epoch, seen = excluded.seen",
        address,
        epoch);
  }
}
