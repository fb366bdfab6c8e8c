package welltree.files.folder;

import org.jspecify.annotations.Nullable;
import welltree.persistence.journal.Journal;

/** Opens the journal that a URL, or the lack of one, stands for. */
public final class Journals {
  private Journals() {}

  /** The password comes from the environment, where neither a log nor another user finds it. */
  public static Journal postgresql(String url) {
    String password = System.getenv("WELLTREE_JOURNAL_PASSWORD");
    return Journal.postgresql(url, password != null ? password : System.getenv("PGPASSWORD"));
  }

  static Journal of(@Nullable String url, FolderPaths paths) {
    return url == null ? Journal.embedded(paths.journal().toAbsolutePath()) : postgresql(url);
  }
}
