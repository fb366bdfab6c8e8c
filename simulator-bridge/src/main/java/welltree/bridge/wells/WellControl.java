package welltree.bridge.wells;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static welltree.bridge.wells.WellTarget.BHP;
import static welltree.bridge.wells.WellTarget.RESV;
import static welltree.bridge.wells.WellTarget.THP;
import static welltree.bridge.wells.WellTarget.VFP;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Location;
import welltree.bridge.deck.Names;
import welltree.engine.field.ControlMode;
import welltree.engine.field.Role;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.units.UnitSystem;
import welltree.engine.units.Units;

/**
 * A well's last control record, with the targets that later records have changed in it.
 *
 * @param source of WCONPROD, WCONINJE, WCONHIST or WCONINJH
 * @param targets as the deck writes them: a number in its units, or a user-defined quantity. Of a
 *     history's observed rates, only the one that controls the well
 * @param retargetedBy the later record that last changed a target
 */
public record WellControl(
    DeckRecord source, Map<WellTarget, String> targets, Map<WellTarget, DeckRecord> retargetedBy) {
  private static final Set<String> KEYWORDS = Names.of("WCONPROD WCONINJE WCONHIST WCONINJH");

  /** WELTARG cannot remove a limit on a rate, but it can put it out of reach. */
  private static final String UNLIMITED_RATE = "1E12";

  /** The pressure limits of a well for which a deck gives none. */
  private static final double LOWEST_BHP = Units.ATMOSPHERE;

  private static final double HIGHEST_BHP = 6895 * Units.BAR;

  private static final Map<WellTarget, Integer> ITEMS_OF_WCONPROD =
      Stream.of(WellTarget.values())
          .collect(
              toMap(target -> target, target -> 4 + List.of(WellTarget.values()).indexOf(target)));

  public WellControl {
    targets = Collections.unmodifiableMap(new TreeMap<>(targets));
  }

  private WellControl(DeckRecord source, Map<WellTarget, String> targets) {
    this(source, targets, Map.of());
  }

  static boolean isSetBy(DeckRecord record) {
    return KEYWORDS.contains(record.keyword());
  }

  /** Reads a record for which {@link #isSetBy} holds. */
  static WellControl of(DeckRecord record, @Nullable WellControl before) {
    WellControl control = new WellControl(record, Map.of());
    Map<WellTarget, String> targets = new EnumMap<>(WellTarget.class);
    // From one step of a history to the next, a well keeps its lift table and its limit on the BHP.
    // A pressure that was observed is no such limit.
    if (control.isHistory() && before != null && before.source.keyword().equals(record.keyword())) {
      targets.putAll(before.targets);
      targets
          .keySet()
          .retainAll(
              before.modeItem().equals("BHP")
                  ? EnumSet.of(VFP, WellTarget.LIFT)
                  : EnumSet.of(BHP, VFP, WellTarget.LIFT));
    }
    for (Map.Entry<WellTarget, Integer> item : control.items().entrySet()) {
      if (!record.isDefault(item.getValue())) {
        targets.put(item.getKey(), record.text(item.getValue()));
      }
    }
    if (control.isHistory()) {
      control.observedRate().forEach((target, rate) -> targets.put(target, rate.toString()));
    }
    return new WellControl(record, targets);
  }

  /** The control of a well that a plan alone runs. */
  public static WellControl of(
      ScheduledWell well, ScheduledWell.Target target, UnitSystem units, Location location) {
    WellTarget mode = target.rate() == null ? BHP : WellTarget.of(well.mode());
    DeckRecord record =
        well.role() == Role.PRODUCER
            ? DeckRecord.of("WCONPROD", location, null, null, mode)
            : DeckRecord.of(
                "WCONINJE",
                location,
                null,
                well.mode() == ControlMode.GAS ? "GAS" : "WATER",
                null,
                mode == BHP || mode == RESV ? mode : "RATE");
    Map<WellTarget, String> targets = new EnumMap<>(WellTarget.class);
    WellTarget.valuesOf(well, target)
        .forEach((which, value) -> targets.put(which, which.written(value, units)));
    return new WellControl(record, targets);
  }

  /** Whether the two differ in nothing that WELTARG could not change. */
  public boolean isOfKindOf(WellControl other) {
    return source.keyword().equals(other.source.keyword())
        && (role() == Role.PRODUCER || phase() == other.phase());
  }

  public Role role() {
    return source.keyword().startsWith("WCONINJ") ? Role.INJECTOR : Role.PRODUCER;
  }

  public boolean isHistory() {
    return source.keyword().equals("WCONHIST") || source.keyword().equals("WCONINJH");
  }

  /** Whether the simulator works its rate out from observed ones, so that no target tells it. */
  public boolean isObservedVoidage() {
    return isHistory() && role() == Role.PRODUCER && modeItem().equals("RESV");
  }

  boolean observesNoFlow() {
    return isHistory()
        && IntStream.rangeClosed(4, role() == Role.PRODUCER ? 6 : 4)
            .allMatch(item -> source.number(item, 0) == 0);
  }

  /** What an injector injects. */
  public ControlMode phase() {
    return switch (source.word(2, "WATER")) {
      case "GAS" -> ControlMode.GAS;
      case "OIL" -> ControlMode.OIL;
      default -> ControlMode.WATER;
    };
  }

  /** Such as "an injector of gas". */
  public String description() {
    return role() == Role.PRODUCER ? "a producer" : "an injector of " + phase().label();
  }

  /** Whether the well is run in this role, with a fluid that a rate in this mode can measure. */
  public boolean allows(Role other, ControlMode mode) {
    return role() == other
        && (other == Role.PRODUCER || mode == ControlMode.RESERVOIR || mode == phase());
  }

  /** The rate that controls the well, or else the first that limits it. */
  public Optional<ControlMode> mode() {
    return Stream.concat(
            WellTarget.named(modeItem()).filter(targets::containsKey).stream(),
            Stream.concat(
                Stream.of(WellTarget.LRAT).filter(targets::containsKey), targets.keySet().stream()))
        .flatMap(target -> target.mode().stream())
        .findFirst();
  }

  /** In SI; empty for a target that is not set, or is a user-defined quantity. */
  public OptionalDouble value(WellTarget target, UnitSystem units) {
    OptionalDouble written = number(target);
    return written.isPresent()
        ? OptionalDouble.of(written.getAsDouble() * target.unit(units))
        : written;
  }

  /** As {@link #value}, in the deck's units. */
  public OptionalDouble number(WellTarget target) {
    DeckRecord value = DeckRecord.of(source.keyword(), source.location(), targets.get(target));
    return value.isNumber(1) ? OptionalDouble.of(value.number(1)) : OptionalDouble.empty();
  }

  /** In Pa, its limit on the bottom-hole pressure, or that of a well which has none. */
  public double bhp(UnitSystem units) {
    return value(BHP, units).orElse(role() == Role.PRODUCER ? LOWEST_BHP : HIGHEST_BHP);
  }

  /** In m³/s, the rate of oil, water or gas that a producer's history gives. */
  public double observed(ControlMode phase, UnitSystem units) {
    return source.number(requireNonNull(ITEMS_OF_WCONPROD.get(WellTarget.of(phase))), 0)
        * phase.unit(units);
  }

  /** The record that last set one of its targets. */
  public DeckRecord sourceOf(WellTarget target) {
    return retargetedBy.getOrDefault(target, source);
  }

  public WellControl with(WellTarget target, String value) {
    Map<WellTarget, String> changed = new TreeMap<>(targets);
    changed.put(target, value);
    return new WellControl(source, changed);
  }

  /** After a record of WELTARG, WELCNTL or WTMULT. */
  WellControl retargeted(DeckRecord record) {
    WellTarget target = WellTarget.named(record.word(2, "")).orElse(null);
    boolean multiplies = record.keyword().equals("WTMULT");
    String given = record.text(3, "");
    if (target == null
        || given.isEmpty()
        || (multiplies && (number(target).isEmpty() || !record.isNumber(3)))) {
      return this;
    }
    String value =
        multiplies ? Double.toString(number(target).orElseThrow() * record.number(3)) : given;
    Map<WellTarget, DeckRecord> causes = new HashMap<>(retargetedBy);
    causes.put(target, record);
    return new WellControl(source, with(target, value).targets, Map.copyOf(causes));
  }

  /** The same control of a forecast, in which a well may have any target. */
  public WellControl asForecast() {
    if (!isHistory()) {
      return this;
    }
    boolean produces = role() == Role.PRODUCER;
    String mode = mode().map(rate -> produces ? WellTarget.of(rate).name() : "RATE").orElse("BHP");
    return new WellControl(
        produces
            ? DeckRecord.of("WCONPROD", source.location(), null, null, mode)
            : DeckRecord.of("WCONINJE", source.location(), null, source.text(2), null, mode),
        targets);
  }

  /** A whole record for one well. That of a history has no item for a pressure limit. */
  public DeckRecord toRecord(String well, String status) {
    DeckRecord record = source.with(1, well).with(statusItem(), status);
    for (Map.Entry<WellTarget, Integer> item : items().entrySet()) {
      record = record.with(item.getValue(), targets.get(item.getKey()));
    }
    return record;
  }

  /**
   * Whether Flow would misread a WELTARG that leads here from another control. It takes a value in
   * METRIC units if the well's last whole record left that item out.
   */
  public boolean needsWholeRecordAfter(WellControl before, UnitSystem units) {
    return units != UnitSystem.METRIC
        && before.items().entrySet().stream()
            .anyMatch(
                item ->
                    before.source.isDefault(item.getValue())
                        && !Objects.equals(
                            targets.get(item.getKey()), before.targets.get(item.getKey())));
  }

  /** The records of WELTARG that lead from another control to this one's rates and BHP. */
  public List<DeckRecord> changesFrom(
      WellControl before, String well, UnitSystem units, Location location) {
    List<DeckRecord> records = new ArrayList<>();
    for (WellTarget target : EnumSet.range(WellTarget.ORAT, BHP)) {
      if (!Objects.equals(targets.get(target), before.targets.get(target))
          && !written(target, units).equals(before.written(target, units))) {
        records.add(DeckRecord.of("WELTARG", location, well, target, written(target, units)));
      }
    }
    return records;
  }

  /** A rate or the BHP as WELTARG gives it, even if it is not set. */
  public String written(WellTarget target, UnitSystem units) {
    return targets.getOrDefault(
        target, target == BHP ? target.written(bhp(units), units) : UNLIMITED_RATE);
  }

  String status() {
    return source.word(statusItem(), "OPEN");
  }

  private int statusItem() {
    return role() == Role.PRODUCER ? 2 : 3;
  }

  private String modeItem() {
    return switch (source.keyword()) {
      case "WCONINJE" -> source.word(4, "");
      case "WCONINJH" -> source.word(12, "RATE");
      default -> source.word(3, "");
    };
  }

  /** Where the record has each of its targets. */
  private Map<WellTarget, Integer> items() {
    boolean onPressure = modeItem().equals("BHP");
    return switch (source.keyword()) {
      case "WCONPROD" -> ITEMS_OF_WCONPROD;
      case "WCONINJE" -> Map.of(WellTarget.of(phase()), 5, RESV, 6, BHP, 7, THP, 8, VFP, 9);
      case "WCONHIST" -> onPressure ? Map.of(BHP, 10) : Map.of(VFP, 7, WellTarget.LIFT, 8);
      default -> onPressure ? Map.of(BHP, 5) : Map.of(VFP, 7);
    };
  }

  /** Liquid stands in for the voidage of the observed rates. */
  private Map<WellTarget, Double> observedRate() {
    return switch (modeItem()) {
      case "BHP" -> Map.of();
      case "RATE" -> Map.of(WellTarget.of(phase()), source.number(4, 0));
      case "ORAT" -> Map.of(WellTarget.ORAT, source.number(4, 0));
      case "WRAT" -> Map.of(WellTarget.WRAT, source.number(5, 0));
      case "GRAT" -> Map.of(WellTarget.GRAT, source.number(6, 0));
      default -> Map.of(WellTarget.LRAT, source.number(4, 0) + source.number(5, 0));
    };
  }
}
