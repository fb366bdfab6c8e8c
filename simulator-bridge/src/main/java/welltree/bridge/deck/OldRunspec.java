package welltree.bridge.deck;

/**
 * Recognizes the RUNSPEC of early ECLIPSE: a title and then records in a fixed order, with no
 * keywords. Read as keywords it declares nothing, and any later error would mislead.
 */
final class OldRunspec {
  private OldRunspec() {}

  /** Refuses a file that has a record of T and F flags before any DIMENS or GRID. */
  static void refuseIn(DeckFile file) {
    try (Tokenizer tokens = new Tokenizer(FileSpan.whole(file))) {
      while (tokens.nextLine()) {
        if (tokens.leadingWord().matches("DIMENS|GRID=*") && !tokens.hasItem()) {
          return;
        }
        if (isRecordOfFlags(tokens)) {
          throw tokens
              .location()
              .error(
                  "this RUNSPEC has the old form, with records in a fixed order and no keywords. That"
                      + " form is not read, here or by Flow. Rewrite it with keywords: DIMENS, OIL, WATER,"
                      + " METRIC, START and so on.");
        }
      }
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
