package welltree.builtin.actions;

/** A part of a condition or an expression that the built-in simulator does not follow. */
public final class NotModelled extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes what it is, such as "the summary vector WTHP". */
  NotModelled(String what) {
    super(what);
  }
}
