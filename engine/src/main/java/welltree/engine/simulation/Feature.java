package welltree.engine.simulation;

/**
 * Something in a {@link Scenario} that a simulator would get wrong unless it was written for it. A
 * simulator is handed only the features that it {@linkplain Simulator#features declares}. This is
 * no enum, because later releases add to it.
 *
 * @param label how a study file asks for it
 */
public record Feature(String label) {
  /**
   * {@link Schedule#keepsDeck}, with {@link Scenario#dropped}, {@link ScheduledWell#group} and
   * {@link ScheduledWell#asInDeck}.
   */
  public static final Feature DECK_OPERATIONS = new Feature("schedule.operations: deck");

  /** {@link Schedule#historyLength}. */
  public static final Feature START_DATE = new Feature("a date for schedule.start");

  /** A {@link ScheduledWell#mode} other than water injected or liquid produced. */
  public static final Feature CONTROL_MODES = new Feature("wells[].control");

  /** {@link ScheduledWell#opens}. */
  public static final Feature DRILLING = new Feature("wells[].drill");

  /** {@link ScheduledWell#section}. */
  public static final Feature PATHS = new Feature("wells[].path");

  /** {@link CompletedSection#via}. */
  public static final Feature GUIDE_POINTS = new Feature("wells[].path.via");

  /** {@link Intervention.Zones}. */
  public static final Feature ZONES = new Feature("wells[].zones");

  /** {@link Intervention.Converting}. */
  public static final Feature CONVERSIONS = new Feature("wells[].convert");

  /** {@link Intervention.ShutIn}. */
  public static final Feature MAX_OPEN = new Feature("constraints.max-open");

  /** {@link Intervention.GroupRate}. */
  public static final Feature GROUP_RATES =
      new Feature("groups, or a limit on what the field flows");

  /** {@link ScheduledWell#limits}. */
  public static final Feature RATE_LIMITS =
      new Feature("wells[].max-oil-rate, max-water-rate or max-gas-rate");
}
