package welltree.builtin.control;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.Keyword;
import welltree.bridge.wells.DissolutionLimit;
import welltree.bridge.wells.EconomicLimits;
import welltree.bridge.wells.KeywordHandlers;
import welltree.bridge.wells.ReportStep;
import welltree.builtin.actions.FieldReadings;
import welltree.builtin.schedule.LiveSchedule;
import welltree.builtin.schedule.SchedulePeriod;
import welltree.builtin.schedule.WellInstructions;
import welltree.builtin.schedule.WellStatus;
import welltree.builtin.schedule.WellTimeline;
import welltree.builtin.wells.CellConnection;
import welltree.builtin.wells.SurfaceRates;
import welltree.builtin.wells.WellFlow;
import welltree.builtin.wells.WellSetting;
import welltree.engine.units.Units;

/**
 * Runs the wells of one simulation through a timeline. A kernel gets the {@link #settings}, and
 * steps no further than {@link #nextChange} under them.
 */
public final class WellManager {

  /** Of a mixture of oil, water and gas, in Pa/m, until a well has flowed and tells its own. */
  private static final double TYPICAL_GRADIENT = 700 * Units.STANDARD_GRAVITY;

  /** Twice the longest time step, since a ratio may rise ever faster. */
  private static final double FORESIGHT = Units.YEAR / 2;

  /** Flow's first time step. It shuts a well that has not begun to flow by the end of that. */
  private static final double FIRST_STEP = Units.DAY;

  private final WellTimeline timeline;
  private final List<WellClosure> closures = new ArrayList<>();
  private final double[] gradients;
  private final GroupMemory groupMemory;
  private final ProductionLedger ledger;

  /** Null if the timeline's periods hold whatever the simulation does. */
  private final @Nullable LiveSchedule live;

  /** By well, its volumes before the timeline's start. */
  private final List<FieldReadings.Passed> earlierTotals = new ArrayList<>();

  private SchedulePeriod present;

  /** By period, whether only WTEST tells it from the one before. */
  private final BitSet startsWithTestsAlone = new BitSet();

  private List<WellSetting> settings = List.of();

  /** Null while no group has a limit. */
  private @Nullable GroupControl groups;

  private List<WellFlow> lastFlows = List.of();
  private boolean hasWellThatCannotStart;
  private int period = -1;
  private double now;

  /** Starts at the initial state. */
  public WellManager(WellTimeline timeline) {
    this(timeline, null);
  }

  private WellManager(WellTimeline timeline, @Nullable WellManager earlier) {
    this.timeline = timeline;
    groupMemory = earlier == null ? new GroupMemory() : earlier.groupMemory.copy();
    live =
        timeline
            .live()
            .map(steps -> new LiveSchedule(steps, earlier == null ? null : earlier.live))
            .orElse(null);
    gradients = new double[timeline.wells().size()];
    for (int well = 0; well < gradients.length; well++) {
      if (earlier != null && well < earlier.closures.size()) {
        closures.add(earlier.closures.get(well).copy());
        gradients[well] = earlier.gradients[well];
        earlierTotals.add(earlier.ledger.totalsOf(well));
      } else {
        closures.add(new WellClosure());
        gradients[well] = TYPICAL_GRADIENT;
        earlierTotals.add(FieldReadings.Passed.NOTHING);
      }
    }
    List<SchedulePeriod> periods = timeline.periods();
    for (int next = 1; next < periods.size(); next++) {
      startsWithTestsAlone.set(next, periods.get(next - 1).differsOnlyInTests(periods.get(next)));
    }
    present = periods.get(0);
    ledger = new ProductionLedger(timeline.wells());
    now = timeline.start();
  }

  /** A manager for the timeline that follows this one's. This one stays as it is. */
  public WellManager continuedBy(WellTimeline next) {
    return new WellManager(next, this);
  }

  public WellTimeline timeline() {
    return timeline;
  }

  /** In seconds from the initial state. */
  public double now() {
    return now;
  }

  public double end() {
    return timeline.end();
  }

  public boolean isOver() {
    return now >= end();
  }

  /** How each well is to run from now on. */
  public List<WellSetting> settings(WellPotentials kernel) {
    while (period < 0 || present.end() <= now) {
      enterNextPeriod(kernel);
    }
    List<WellSetting> own = new ArrayList<>();
    for (int well = 0; well < closures.size(); well++) {
      if (nextTestOf(well) <= now + ReportStep.SAME_TIME) {
        closures.get(well).noteTest(present.well(well), test(well, kernel), now);
      }
      WellInstructions instructions = present.well(well);
      WellClosure closure = closures.get(well);
      own.add(
          setting(well, closure.status(instructions), closure.perforations(instructions), kernel));
    }
    groups =
        present.groups().hasLimits()
            ? new GroupControl(
                present,
                own,
                well -> lastRates(well, own.get(well)),
                groupMemory,
                kernel,
                now,
                firstStepEndFrom(now))
            : null;
    settings = groups == null ? own : groups.allocate();
    hasWellThatCannotStart =
        now == 0 && IntStream.range(0, own.size()).anyMatch(well -> cannotFlow(well, kernel));
    return settings;
  }

  private boolean cannotFlow(int well, WellPotentials kernel) {
    WellSetting setting = settings.get(well);
    return !setting.isIdle(SurfaceRates.NONE)
        && kernel.potential(well, setting).equals(SurfaceRates.NONE);
  }

  /** The keywords that have multiplied transmissibilities so far. */
  public List<Keyword> multipliers() {
    return present.field().get(KeywordHandlers.MULTIPLIERS);
  }

  /** The limits on dissolution and vaporization that go with the last settings. */
  public DissolutionLimit dissolution() {
    return present.field().get(KeywordHandlers.DRSDT);
  }

  /**
   * The time until which the last settings may be kept, unless a well is closed or tested before.
   */
  public double nextChange() {
    if (hasWellThatCannotStart) {
      return Math.min(FIRST_STEP, firstStepEndFrom(now));
    }
    boolean lifted = settings.stream().anyMatch(setting -> setting.bhpAtThpLimit() != null);
    if (!lifted && groups == null && live != null && !live.isWatching()) {
      return present.end();
    } else if (!lifted && groups == null && live == null) {
      int last = period;
      while (startsWithTestsAlone.get(last + 1)
          && goesUnnoticed(timeline.periods().get(last + 1))) {
        last++;
      }
      return timeline.periods().get(last).end();
    }
    double end = firstStepEndFrom(now);
    double parts =
        Math.ceil((end - now) / (groups == null ? InjectionAccount.LONGEST_LAG : groups.lag()));
    return parts > 1 ? now + (end - now) / parts : end;
  }

  /** The end of the report step in which WTEST is next due to try a well; infinite for never. */
  public double nextTest() {
    return firstStepEndFrom(
        IntStream.range(0, closures.size())
            .mapToDouble(this::nextTestOf)
            .min()
            .orElse(Double.POSITIVE_INFINITY));
  }

  /**
   * The end of the report step if an economic limit may soon close a well, and else infinite. Other
   * simulators judge their wells there.
   */
  public double nextJudgement() {
    boolean near = closures.stream().anyMatch(well -> well.nearsLimit(FORESIGHT));
    return near || GroupEconomics.hasLimits(present.groups())
        ? firstStepEndFrom(now)
        : Double.POSITIVE_INFINITY;
  }

  /** Whether a test until {@code end} would open a well, at the kernel's present pressures. */
  public boolean wouldReopen(double end, WellPotentials kernel) {
    return IntStream.range(0, closures.size())
        .anyMatch(well -> nextTestOf(well) < end && test(well, kernel).isPresent());
  }

  /**
   * Takes what each well did under the last settings until {@code end}.
   *
   * @return whether that closed a well or a completion, or changed the schedule, so that new
   *     settings are needed
   */
  boolean endTimeStep(double end, List<WellFlow> flows, WellPotentials kernel) {
    while (live == null && present.end() < end && period + 1 < timeline.periods().size()) {
      enterNextPeriod(kernel);
    }
    if (groups != null) {
      groups.endTimeStep(flows, end - now);
    }
    double since = Math.max(now, lastStepEndBefore(end));
    double seconds = end - now;
    lastFlows = flows;
    now = end;
    ledger.add(end - timeline.start(), settings, flows);
    boolean closed = false;
    boolean judgesGroups = GroupEconomics.hasLimits(present.groups());
    List<GroupEconomics.Producer> producers = new ArrayList<>();
    for (int well = 0; well < closures.size(); well++) {
      WellFlow flow = flows.get(well);
      if (!settings.get(well).isIdle(flow.rates())) {
        gradients[well] = flow.gradient();
      }
      WellInstructions given = present.well(well);
      WellSetting setting = settings.get(well);
      closures
          .get(well)
          .follow(
              given.limits().isProducer() ? given.economics() : EconomicLimits.NONE,
              flow.rates(),
              seconds);
      if (closures.get(well).judge(given, setting, flow, potentialOf(well, kernel), since)) {
        closed = true;
      } else if (judgesGroups
          && setting.duty() == WellSetting.Duty.PRODUCE
          && !setting.isIdle(flow.rates())) {
        producers.add(
            new GroupEconomics.Producer(
                given, setting, flow.rates(), closures.get(well), potentialOf(well, kernel)));
      }
    }
    closed |= judgesGroups && GroupEconomics.judge(present.groups(), producers, since);
    boolean acted = live != null && live.endTimeStep(new Readings(kernel, seconds), this::enter);
    return closed || acted;
  }

  /** Whether any well may still take fluid out of the field, now or later. */
  public boolean mayProduce() {
    if (live != null) {
      return true;
    }

    for (int well = 0; well < closures.size(); well++) {
      boolean closed = closures.get(well).isUneconomic();
      for (int later = Math.max(period, 0); later < timeline.periods().size(); later++) {
        SchedulePeriod then = timeline.periods().get(later);
        WellInstructions instructions = then.well(well);
        closed &=
            !(later > period && then.reopenings().get(well) == SchedulePeriod.Reopening.ALWAYS);
        closed &= !instructions.test().economic();
        if (!closed
            && instructions.status() == WellStatus.OPEN
            && instructions.limits().isProducer()) {
          return true;
        }
      }
    }
    return false;
  }

  public ProductionLedger ledger() {
    return ledger;
  }

  private void enterNextPeriod(WellPotentials kernel) {
    period++;
    if (live == null) {
      enter(timeline.periods().get(period));
    } else {
      live.enterNextStep(new Readings(kernel, 0), this::enter);
    }
  }

  private void enter(SchedulePeriod next) {
    present = next;
    present.reopenings().forEach((well, event) -> closures.get(well).reopen(event));
  }

  /** A change to WTEST need not end a time step, unless it concerns a well that is closed. */
  private boolean goesUnnoticed(SchedulePeriod later) {
    return IntStream.range(0, closures.size())
        .allMatch(well -> closures.get(well).ignoresNewTest(present.well(well), later.well(well)));
  }

  /** None unless the last time step had the well on the same duty. */
  private SurfaceRates lastRates(int well, WellSetting next) {
    return well < lastFlows.size() && settings.get(well).duty() == next.duty()
        ? lastFlows.get(well).rates()
        : SurfaceRates.NONE;
  }

  private double firstStepEndFrom(double seconds) {
    return timeline.stepEnds().stream()
        .filter(end -> end > now && end >= seconds)
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Another simulator's time steps do not reach across it. */
  private double lastStepEndBefore(double seconds) {
    int at = Collections.binarySearch(timeline.stepEnds(), seconds);
    int before = (at < 0 ? -at - 1 : at) - 1;
    return before < 0 ? timeline.start() : timeline.stepEnds().get(before);
  }

  private double nextTestOf(int well) {
    return closures.get(well).nextTest(present.well(well));
  }

  private Optional<Set<Integer>> test(int well, WellPotentials kernel) {
    WellInstructions instructions = present.well(well);
    WellSetting open = setting(well, WellStatus.OPEN, instructions.connections().open(), kernel);
    return closures.get(well).test(instructions, open, potentialOf(well, kernel));
  }

  private WellSetting setting(
      int well, WellStatus status, List<CellConnection> perforations, WellPotentials kernel) {
    WellInstructions instructions = present.well(well);
    if (status == WellStatus.SHUT || perforations.isEmpty()) {
      return WellSetting.SHUT;
    }
    double efficiency =
        instructions.settings().get(KeywordHandlers.WEFAC)
            * present.groups().efficiencyOf(instructions.group());
    return efficiency > 0
        ? WellSettings.of(instructions, status, perforations, efficiency, gradients[well], kernel)
        : WellSetting.SHUT;
  }

  private static Function<WellSetting, SurfaceRates> potentialOf(int well, WellPotentials kernel) {
    return setting -> kernel.potential(well, setting);
  }

  /** The wells at the end of the last time step. */
  private final class Readings implements FieldReadings {
    private final WellPotentials kernel;
    private final double lastStepSeconds;

    Readings(WellPotentials kernel, double lastStepSeconds) {
      this.kernel = kernel;
      this.lastStepSeconds = lastStepSeconds;
    }

    @Override
    public double seconds() {
      return now;
    }

    @Override
    public double lastStepSeconds() {
      return lastStepSeconds;
    }

    @Override
    public double meanPressure() {
      return kernel.voidage().pressure();
    }

    @Override
    public Passed rates(String name) {
      int well = timeline.wells().indexOf(name);
      SurfaceRates rates = lastFlows.get(well).rates();
      return settings.get(well).duty() == WellSetting.Duty.PRODUCE
          ? new Passed(rates, SurfaceRates.NONE)
          : new Passed(SurfaceRates.NONE, rates);
    }

    @Override
    public Passed totals(String name) {
      int well = timeline.wells().indexOf(name);
      return earlierTotals.get(well).plus(ledger.totalsOf(well));
    }

    @Override
    public double bhp(String name) {
      int well = timeline.wells().indexOf(name);
      WellSetting setting = settings.get(well);
      return setting.perforations().isEmpty()
          ? 0
          : kernel.inflow(well, setting).operate(setting.rateLimits()).bhp();
    }

    @Override
    public SurfaceRates productivity(String name) {
      int well = timeline.wells().indexOf(name);
      WellInstructions instructions = present.well(well);
      List<CellConnection> open = closures.get(well).perforations(instructions);
      return open.isEmpty()
          ? SurfaceRates.NONE
          : kernel
              .inflow(
                  well,
                  WellSettings.of(instructions, WellStatus.OPEN, open, 1, gradients[well], kernel))
              .productivity();
    }
  }
}
