package welltree.persistence.journal;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Files;
import org.sqlite.SQLiteJDBCLoader;

/** Loads SQLite's native library so that a killed process leaves no copy of it behind. */
final class SqliteLibrary {
  private static final String FOLDER_PROPERTY = "org.sqlite.tmpdir";

  private SqliteLibrary() {}

  static synchronized void load() {
    if (System.getProperty(FOLDER_PROPERTY) != null) {
      return;
    }
    try {
      File folder = Files.createTempDirectory("welltree-sqlite").toFile();
      System.setProperty(FOLDER_PROPERTY, folder.getPath());
      SQLiteJDBCLoader.initialize();
      // A loaded library outlives its file, except on Windows, where these deletions fail.
      for (File file : requireNonNull(folder.listFiles())) {
        file.delete();
      }
      folder.delete();
    } catch (Exception e) {
      throw new JournalException("driver for SQLite", e);
    }
  }
}
