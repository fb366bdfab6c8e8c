package welltree.files.document;

import welltree.engine.input.BadInputException;

/**
 * Where a value was written.
 *
 * @param source a file's name, or an override as it was typed
 * @param line counted from 1; less where the source has no lines
 * @param precedence 0 for a file, and rising with each override after it
 */
record Origin(String source, int line, int precedence) {
  static Origin of(String source) {
    return new Origin(source, 0, 0);
  }

  /** An override is one line, which needs no number. */
  Origin atLine(int number) {
    return precedence > 0 ? this : new Origin(source, number, precedence);
  }

  BadInputException error(String problem) {
    return new BadInputException(this + ": " + problem);
  }

  @Override
  public String toString() {
    return line > 0 ? source + ", line " + line : source;
  }
}
