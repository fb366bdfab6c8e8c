package welltree.bridge.deck;

import java.nio.file.Path;
import welltree.engine.input.BadInputException;

/** A line of a deck's file, counted from 1. */
public record Location(Path file, int line) {
  public BadInputException error(String problem) {
    return new BadInputException(this + ": " + problem);
  }

  @Override
  public String toString() {
    return file + ":" + line;
  }
}
