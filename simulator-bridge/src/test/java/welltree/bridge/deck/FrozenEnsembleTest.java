package welltree.bridge.deck;

import static org.assertj.core.api.Assertions.assertThat;
import static welltree.bridge.fixtures.Decks.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FrozenEnsembleTest {
  @TempDir Path folder;

  @Test
  void aFileThatRealizationsShareIsStoredOnceAndEachKeepsItsOwn() throws IOException {
    Path grid = write(folder.resolve("common/grid.inc"), "DX|50 /");
    FrozenEnsemble ensemble = new FrozenEnsemble(folder.resolve("frozen"));
    List<Double> porosities = List.of(0.1, 0.2, 0.2);
    for (int index = 0; index < porosities.size(); index++) {
      Path root = folder.resolve("r" + index);
      // The same text in each, though it leads to other files.
      write(root.resolve("include/rock.inc"), "INCLUDE|'../include/poro.inc' /");
      write(root.resolve("include/poro.inc"), "PORO|" + porosities.get(index) + " /");
      Files.createSymbolicLink(root.resolve("include/grid.inc"), grid);
      Path main =
          write(
              root.resolve("model/A.DATA"),
              "INCLUDE|'../include/grid.inc' /|INCLUDE|'../include/rock.inc' /");
      ensemble.add("r" + index, Deck.read(main));
    }
    Path moved = Files.move(folder.resolve("frozen"), folder.resolve("moved"));

    assertThat(filesIn(moved))
        .containsExactlyInAnyOrder(
            "r0/A.DATA",
            "r0/include/grid.inc",
            "r0/include/rock.inc",
            "r0/include/poro.inc",
            "r1/A.DATA",
            "r1/include/rock.inc",
            "r1/include/poro.inc",
            "r2/A.DATA");
    for (int index = 0; index < porosities.size(); index++) {
      Deck deck = Deck.read(moved.resolve("r" + index + "/A.DATA"));
      assertThat(deck.all("PORO").get(0).numbers(1)).containsExactly(porosities.get(index));
      assertThat(deck.all("DX").get(0).numbers(1)).containsExactly(50);
    }
  }

  @Test
  void aRunsRestartFilesStayTogether() throws IOException {
    FrozenEnsemble ensemble = new FrozenEnsemble(folder.resolve("frozen"));
    for (String name : List.of("a", "b")) {
      write(folder.resolve(name + "/RUN.X0000"), "the same in both");
      write(folder.resolve(name + "/RUN.X0002"), name);
      ensemble.add(name, Deck.read(write(folder.resolve(name + "/A.DATA"), "RESTART|RUN 2 /")));
    }

    Keyword restart = Deck.read(folder.resolve("frozen/b/A.DATA")).keywords().get(0);
    assertThat(restart.attachment().orElseThrow().path()).hasContent("b");
    assertThat(restart.companion().orElseThrow().path()).hasFileName("RUN.X0000");
  }

  private static List<String> filesIn(Path root) throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(Files::isRegularFile)
          .map(file -> root.relativize(file).toString())
          .toList();
    }
  }
}
