package welltree.bridge.deck;

/** The bytes of a file from {@code start}, which begins line {@code line}, until {@code end}. */
record Span(DeckFile file, long start, long end, int line) {
  static Span whole(DeckFile file) {
    return new Span(file, 0, file.size(), 1);
  }
}
