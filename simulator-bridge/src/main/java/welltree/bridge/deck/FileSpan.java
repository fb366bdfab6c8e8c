package welltree.bridge.deck;

/** The bytes of a file from {@code start}, which begins line {@code line}, until {@code end}. */
record FileSpan(DeckFile file, long start, long end, int line) {
  static FileSpan whole(DeckFile file) {
    return new FileSpan(file, 0, file.size(), 1);
  }
}
