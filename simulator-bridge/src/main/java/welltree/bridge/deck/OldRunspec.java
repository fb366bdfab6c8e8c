package welltree.bridge.deck;

/**
 * Recognizes the RUNSPEC of early ECLIPSE: a title and then records in a fixed order, with no
 * keywords. Read as keywords it declares nothing, and any later error would mislead.
 */
final class OldRunspec {
  private OldRunspec() {}

  /** Refuses a section that has a record of T and F flags, and no DIMENS, before GRID. */
  static void refuse(Keyword header) {
    FileSpan span = header.span();
    boolean hasFlags = false;
    try (Tokenizer tokens =
        new Tokenizer(new FileSpan(span.file(), span.start(), span.file().size(), span.line()))) {
      while (tokens.nextLine()) {
        String word = tokens.leadingWord();
        if (word.equals("DIMENS")) {
          return;
        } else if (word.equals("GRID") && !tokens.hasItem()) {
          break;
        }
        hasFlags |= isRecordOfFlags(tokens);
      }
    }
    if (hasFlags) {
      throw header.error(
          "this is the old form of the section, with records in a fixed order and no keywords. That"
              + " form is not read, here or by Flow. Rewrite it with keywords: DIMENS, OIL, WATER,"
              + " METRIC, START and so on.");
    }
  }

  private static boolean isRecordOfFlags(Tokenizer tokens) {
    tokens.rewindLine();
    long flags = 0;
    while (tokens.nextItem()) {
      if (!tokens.value().matches("(?i)\\.?(T|F|TRUE|FALSE)\\.?")) {
        return false;
      }
      flags += tokens.repeats();
    }
    return flags > 1;
  }
}
