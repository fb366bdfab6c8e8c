package welltree.actors.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.persistence.journal.Journal;
import welltree.persistence.model.Blobs;
import welltree.persistence.model.DeckArchive;

class DeckCacheTest {
  @TempDir Path folder;
  private Path work;
  private String name;
  private DeckSource head;
  private final AtomicInteger fetches = new AtomicInteger();

  @BeforeEach
  void storeDeck() throws IOException {
    Path deck = Files.createDirectory(folder.resolve("deck"));
    Files.writeString(deck.resolve("A.DATA"), "RUNSPEC");
    name = DeckArchive.nameOf(deck);
    Journal journal = Journal.embedded(folder.resolve("journal.db"));
    journal.prepare();
    DeckArchive.store(deck, name, journal);
    byte[] archive = new Blobs(journal).chunk(name, 0);
    head =
        (unused, position) -> {
          fetches.addAndGet(position == 0 ? 1 : 0);
          return position == 0 ? archive : new byte[0];
        };
    work = folder.resolve("work");
  }

  /** Only hashing would find a change that leaves the file's size and time as they were. */
  @Test
  void aDeckIsHashedAgainOnlyOnceItsFilesHaveChanged() throws Exception {
    DeckCache cache = new DeckCache(work, Map.of());
    Path file = cache.folderOf(name, head).resolve("A.DATA");
    FileTime fetched = Files.getLastModifiedTime(file);

    Files.setLastModifiedTime(Files.writeString(file, "RUNSPEX"), fetched);
    cache.folderOf(name, head);
    assertThat(fetches).hasValue(1);

    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    assertThat(cache.folderOf(name, head).resolve("A.DATA")).hasContent("RUNSPEC");
    assertThat(fetches).hasValue(2);
  }

  @Test
  void aDeckThatAnotherWorkerHasFetchedMeanwhileIsLeftToIt() throws Exception {
    FileTime inUse = FileTime.fromMillis(1000);
    DeckSource slow =
        (deck, position) -> {
          if (position == 0) {
            Path others = new DeckCache(work, Map.of()).folderOf(deck, head);
            Files.setLastModifiedTime(others.resolve("A.DATA"), inUse);
          }
          return head.chunk(deck, position);
        };

    Path file = new DeckCache(work, Map.of()).folderOf(name, slow).resolve("A.DATA");

    assertThat(Files.getLastModifiedTime(file)).isEqualTo(inUse);
  }
}
