package welltree.persistence.journal;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import welltree.engine.input.BadInputException;
import welltree.persistence.format.StoredForm;

/** A journal's tables, and the format of what is in them. */
record JournalSchema(String journal, Dialect dialect) {
  /** Any number that other users of the database are unlikely to lock. */
  private static final long LOCK = 0x77656c6c74726565L;

  /** Creates the tables, or migrates them. Call it in a transaction. */
  void bringUpToDate(Connection connection) throws SQLException, IOException {
    try (Statement statement = connection.createStatement()) {
      if (dialect == Dialect.POSTGRESQL) {
        statement.execute("SELECT pg_advisory_xact_lock(" + LOCK + ")");
      }
      for (String sql : dialect.schema()) {
        statement.execute(sql);
      }
    }
    int format = readableFormat(connection);
    if (format == StoredForm.VERSION) {
      return;
    }
    if (dialect == Dialect.POSTGRESQL && Heads.anyAlive(connection)) {
      throw new BadInputException(
          "Heads of an earlier welltree are at work on the journal "
              + journal
              + ", and could not read it once this one has upgraded it. Stop them, and try again"
              + " in ten seconds.");
    }
    if (format == 1) {
      Format1Migration.run(connection);
    }
    Sql.update(connection, "DELETE FROM stored_format");
    Sql.update(connection, "INSERT INTO stored_format VALUES (?)", StoredForm.VERSION);
  }

  /** Returns 0 for tables that have just been created, and refuses a later release's format. */
  int readableFormat(Connection connection) throws SQLException, IOException {
    int format =
        Sql.select(connection, "SELECT max(version) FROM stored_format", row -> row.getInt(1))
            .get(0);
    if (format > StoredForm.VERSION) {
      throw new BadInputException(
          "The journal %s has format %s, and this welltree reads up to %s. Use a newer welltree."
              .formatted(journal, format, StoredForm.VERSION));
    }
    return format;
  }
}
