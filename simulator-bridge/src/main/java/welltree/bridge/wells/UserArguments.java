package welltree.bridge.wells;

/** The items of a schedule that name a user-defined quantity in place of a number. */
public final class UserArguments {
  /** That of a quantity of the field, of each group or of each well. */
  public static final String NAME = "[FGW]U\\w*";

  private UserArguments() {}
}
