package welltree.bridge.deck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static welltree.bridge.fixtures.Decks.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IncludeTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'../my files/poro.DATA' /",
        "'..\\my files\\poro.DATA'|/",
        "'$UP/poro.DATA' / note",
        "'../MY FILES/PORO.data' /",
        "sub/nested.inc/",
        "'ROOT/my files/poro.DATA' /"
      })
  void everySpellingOfAPathLeadsToTheFileAndSurvivesFreezing(String path) throws IOException {
    Path included = write(folder.resolve("my files/poro.DATA"), "PORO|0.2 /|ENDINC|PORO|1 /");
    write(folder.resolve("deck/sub/nested.inc"), "INCLUDE|'../my files/poro.DATA' /");
    String text =
        "PATHS|'UP' '../my files' /|/|INCLUDE|"
            + path.replace("ROOT", folder.toString())
            + "|NTG|1 /";
    Deck deck = Deck.read(write(folder.resolve("deck/a.data"), text));
    assertThat(porosity(deck)).isEqualTo(0.2);

    Path frozen = FrozenDeck.write(deck, folder.resolve("frozen"));
    Files.delete(included);
    Files.move(folder.resolve("frozen"), folder.resolve("moved"));

    Deck moved = Deck.read(folder.resolve("moved").resolve(frozen.getFileName()));
    assertThat(moved.keywords()).extracting(Keyword::name).containsExactly("PORO", "NTG");
    assertThat(porosity(moved)).isEqualTo(0.2);
  }

  @Test
  void freezingDependsNeitherOnThePlaceNorOnEarlierFreezing() throws IOException {
    Path first = FrozenDeck.write(Deck.read(twoFilesOfOneName("here")), folder.resolve("1"));
    Path second =
        FrozenDeck.write(Deck.read(twoFilesOfOneName("some/where else")), folder.resolve("2"));
    Path again = FrozenDeck.write(Deck.read(first), folder.resolve("3"));

    assertThat(contents(first)).hasSize(3).isEqualTo(contents(second)).isEqualTo(contents(again));
    assertThat(Deck.read(again).keywords())
        .extracting(Keyword::name)
        .containsExactly("PORO", "NTG", "SCHEDULE");
    assertThat(Deck.read(again).missingFiles()).hasSize(1);
  }

  @Test
  void aSubstituteTakesThePlaceOfAnIncludeEvenOfOneThatIsAbsent() {
    Path main = write(folder.resolve("A.DATA"), "INCLUDE|'../rock/PORO.INC' /");
    Path low = write(folder.resolve("low.grdecl"), "PORO|0.1 /");
    Path high = write(folder.resolve("high.grdecl"), "PORO|0.3 /");

    Path frozen =
        FrozenDeck.write(Deck.read(main, Map.of("PORO.INC", low)), folder.resolve("frozen"));

    assertThat(porosity(Deck.read(frozen))).isEqualTo(0.1);
    assertThat(porosity(Deck.read(frozen, Map.of("PORO.INC", high)))).isEqualTo(0.3);
    assertThat(porosity(Deck.read(frozen, Map.of("../rock/PORO.INC", high)))).isEqualTo(0.3);
    assertThatThrownBy(() -> Deck.read(frozen, Map.of("PERM.INC", high)))
        .hasMessageContaining("includes no file named PERM.INC");
  }

  @Test
  void aSubstituteThatFitsTwoIncludesIsRefused() {
    Path main = twoFilesOfOneName("deck");
    Path other = write(folder.resolve("other"), "PORO|0.3 /");

    assertThatThrownBy(() -> Deck.read(main, Map.of("rock.inc", other)))
        .hasMessageContaining("more than one file named rock.inc");
  }

  @Test
  void aLinkedDeckTakesTheIncludeBesideItsRealFileAsFlowDoes() throws IOException {
    Path real = write(folder.resolve("master/A.DATA"), "INCLUDE|poro.inc /|INCLUDE|ntg.inc /");
    write(folder.resolve("master/poro.inc"), "PORO|0.2 /");
    write(folder.resolve("poro.inc"), "PORO|0.1 /");
    write(folder.resolve("ntg.inc"), "NTG|1 /");
    Path link = Files.createSymbolicLink(folder.resolve("link"), real);

    Deck deck = Deck.read(Files.createSymbolicLink(folder.resolve("B.DATA"), link));

    assertThat(porosity(deck)).isEqualTo(0.2);
    assertThat(deck.has("NTG")).isTrue();
  }

  @Test
  void twoDotsLeadOutOfTheRealFolderNotOutOfALinkToIt() throws IOException {
    write(folder.resolve("master/model/A.DATA"), "INCLUDE|'../poro.inc' /");
    write(folder.resolve("master/poro.inc"), "PORO|0.2 /");
    write(folder.resolve("poro.inc"), "PORO|0.1 /");
    Path model = Files.createSymbolicLink(folder.resolve("model"), folder.resolve("master/model"));

    assertThat(porosity(Deck.read(model.resolve("A.DATA")))).isEqualTo(0.2);
  }

  @Test
  void aMissingIncludeIsReportedWhereItIsNamed() {
    assertThatThrownBy(
            () -> Deck.read(write(folder.resolve("A.DATA"), "GRID|INCLUDE|'gone.inc' /")))
        .hasMessageContaining("A.DATA:3: the file 'gone.inc' does not exist");
  }

  @Test
  void aCycleIsRefused() {
    write(folder.resolve("b.inc"), "INCLUDE|'./A.DATA' /");

    assertThatThrownBy(() -> Deck.read(write(folder.resolve("A.DATA"), "INCLUDE|b.inc /")))
        .hasMessageContainingAll("b.inc:1", "includes itself");
  }

  @Test
  void includesThatMultiplyAreRefused() {
    for (int level = 0; level < 12; level++) {
      write(folder.resolve(level + ".inc"), ("INCLUDE|" + (level + 1) + ".inc /|").repeat(10));
    }
    write(folder.resolve("12.inc"), "ECHO");

    assertThatThrownBy(() -> Deck.read(folder.resolve("0.inc")))
        .hasMessageContaining("includes may nest");
  }

  private Path twoFilesOfOneName(String place) {
    Path root = folder.resolve(place);
    write(root.resolve("a/rock.inc"), "PORO|0.2 /");
    write(root.resolve("b/ROCK.INC"), "NTG|1 /");
    return write(
        root.resolve("A.DATA"),
        "INCLUDE|'" + root + "/a/rock.inc' /|INCLUDE|'b/ROCK.INC' /|SCHEDULE|INCLUDE|gone.sch /");
  }

  private static Map<Path, String> contents(Path main) throws IOException {
    Map<Path, String> contents = new HashMap<>();
    try (Stream<Path> files = Files.walk(main.getParent())) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(main.getParent().relativize(file), Files.readString(file));
      }
    }
    return contents;
  }

  private static double porosity(Deck deck) {
    return deck.last("PORO").orElseThrow().record().number(1);
  }
}
