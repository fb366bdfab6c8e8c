package welltree.engine.design;

/** Where on the map wells may lie. */
public record Land() {
  public static final Land ANY = new Land();
}
