package welltree.persistence.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.engine.toy.ToyField;
import welltree.persistence.journal.Journal;

class DeckArchiveTest {
  @TempDir Path folder;
  private Journal journal;
  private Path deck;

  @BeforeEach
  void writeDeck() throws IOException {
    journal = Journal.embedded(folder.resolve("a journal? é.db"));
    journal.prepare();
    deck = Files.createDirectories(folder.resolve("deck/include")).getParent();
    byte[] severalChunks = new byte[1_500_000];
    new Random(1).nextBytes(severalChunks);
    Files.write(deck.resolve("include/GRID.INC"), severalChunks);
    Files.writeString(deck.resolve("FIELD.DATA"), "RUNSPEC");
  }

  @Test
  void aDeckComesOutOfTheJournalWholeOrNotAtAll() throws IOException {
    String name = DeckArchive.nameOf(deck);
    DeckArchive.store(deck, name, journal);
    Path archive = Files.write(folder.resolve("archive"), new Blobs(journal).get(name));

    DeckArchive.unpack(archive, name, folder.resolve("copy"));

    assertThat(folder.resolve("copy/include/GRID.INC"))
        .hasSameBinaryContentAs(deck.resolve("include/GRID.INC"));
    assertThatThrownBy(() -> DeckArchive.unpack(archive, "another", folder.resolve("wrong")))
        .hasMessageContaining("damaged");
  }

  @Test
  void aDecksNameFollowsItsBytesAndItsPaths() throws IOException {
    String original = DeckArchive.nameOf(deck);
    Files.writeString(deck.resolve("FIELD.DATA"), "RUNSPEX");
    String edited = DeckArchive.nameOf(deck);
    Files.move(deck.resolve("FIELD.DATA"), deck.resolve("OTHER.DATA"));

    assertThat(List.of(original, edited, DeckArchive.nameOf(deck))).doesNotHaveDuplicates();
  }

  @Test
  void aFootprintSurvivesTheJournal() {
    Footprints footprints = new Footprints(journal);

    assertThat(footprints.load(footprints.store(ToyField.footprint())))
        .usingRecursiveComparison()
        .isEqualTo(ToyField.footprint());
  }
}
