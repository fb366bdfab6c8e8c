package welltree.testsupport;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The example field under the paper's method, and copies of its deck with one thing changed. */
public final class Channels {
  public static final Path STUDY = Prerequisites.projectRoot().resolve("conf/examples/paper.yaml");
  public static final Path DECK = STUDY.resolveSibling("channels/CHANNELS.DATA");

  private Channels() {}

  /** Copies the deck into {@code folder}, with each match of {@code regex} replaced. */
  public static Path deckWith(Path folder, String regex, String replacement) throws IOException {
    Files.createDirectories(folder);
    for (String include : List.of("OUTLINE.INC", "PERMX.INC")) {
      Files.copy(DECK.resolveSibling(include), folder.resolve(include));
    }
    String text = Files.readString(DECK);
    assertTrue(Pattern.compile(regex).matcher(text).find(), "The deck has no " + regex);
    return Files.writeString(folder.resolve("CHANNELS.DATA"), text.replaceAll(regex, replacement));
  }

  /** The deck in which P1 goes on from its column (6, 14) into the next. */
  public static Path deviatedDeck(Path folder) throws IOException {
    return deckWith(folder, "/\nWCONINJE", " P1 7 14 2 2 OPEN 2* 0.2 /\n/\nWCONINJE");
  }
}
