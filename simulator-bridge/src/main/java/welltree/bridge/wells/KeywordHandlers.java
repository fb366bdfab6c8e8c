package welltree.bridge.wells;

import static java.util.stream.Collectors.toSet;
import static welltree.bridge.wells.KeywordHandler.Subject.ONE_WELL;
import static welltree.bridge.wells.KeywordHandler.Subject.OTHER;
import static welltree.bridge.wells.KeywordHandler.Subject.WELLS;
import static welltree.bridge.wells.KeywordHandler.groups;
import static welltree.bridge.wells.KeywordHandler.ofField;
import static welltree.bridge.wells.KeywordHandler.ofGroups;
import static welltree.bridge.wells.KeywordHandler.ofWells;
import static welltree.bridge.wells.KeywordHandler.records;
import static welltree.bridge.wells.KeywordHandler.wells;
import static welltree.bridge.wells.KeywordHandler.whole;
import static welltree.bridge.wells.KeywordHandlers.Reading.LATER;
import static welltree.bridge.wells.KeywordHandlers.Reading.REFUSED;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Keyword;
import welltree.bridge.deck.Names;
import welltree.engine.field.Column;
import welltree.engine.field.ControlMode;
import welltree.engine.units.UnitSystem;

/**
 * The one table that gives the keywords of the SCHEDULE section their meaning. A row also lists the
 * words that its items may have; all others are numbers. The built-in simulator refuses a keyword
 * without a row, and whatever {@link UnreadItems} finds. An external simulator gets them as they
 * stand.
 */
public final class KeywordHandlers {
  public static final Setting<String> COMPORD = new Setting<>("COMPORD", "TRACK");
  public static final Setting<EconomicLimits> WECON = new Setting<>("WECON", EconomicLimits.NONE);
  public static final Setting<WellTest> WTEST = new Setting<>("WTEST", WellTest.NEVER);

  /** The last productivity index that WELPI asked for, in the deck's units. */
  public static final Setting<Double> WELPI = new Setting<>("WELPI", 0.0);

  public static final Setting<GroupShare> WGRUPCON = new Setting<>("WGRUPCON", GroupShare.DEFAULT);

  /** The share of the time that a well is on stream, and likewise a group. */
  public static final Setting<Double> WEFAC = new Setting<>("WEFAC", 1.0);

  public static final Setting<Double> GEFAC = new Setting<>("GEFAC", 1.0);
  public static final Setting<GroupProduction> GCONPROD =
      new Setting<>("GCONPROD", GroupProduction.NONE);
  public static final Setting<EconomicLimits> GECON = new Setting<>("GECON", EconomicLimits.NONE);
  public static final Setting<Optional<GasSale>> GCONSALE =
      new Setting<>("GCONSALE", Optional.empty());

  /** In m³/s, the gas that a group uses less what it imports. */
  public static final Setting<Double> GCONSUMP = new Setting<>("GCONSUMP", 0.0);

  public static final Setting<Optional<GuideRateFormula>> GUIDERAT =
      new Setting<>("GUIDERAT", Optional.empty());
  public static final Setting<DissolutionLimit> DRSDT =
      new Setting<>("DRSDT", DissolutionLimit.NONE);

  /** The keywords so far that multiply transmissibilities, with their boxes. */
  public static final Setting<List<Keyword>> MULTIPLIERS = new Setting<>("MULTIPLIERS", List.of());

  public static final String MULTIPLYING =
      "MULTX MULTY MULTZ MULTX- MULTY- MULTZ- MULTFLT BOX ENDBOX";

  private static final Setting<String> WHISTCTL = new Setting<>("WHISTCTL", "NONE");

  /** Who reads a keyword's items. */
  enum Reading {
    HANDLER,
    /** The state holds its records, and the built-in simulator reads them from there. */
    LATER,
    /** No state holds it in full. */
    REFUSED
  }

  record Row(KeywordHandler handler, Reading reading, ItemPatterns values) {}

  private static final KeywordHandler NO_CHANGE = whole((state, keyword) -> {});
  private static final Row UNKNOWN = new Row(NO_CHANGE, REFUSED, new ItemPatterns(""));
  private static final Map<String, Row> TABLE = new HashMap<>();

  static {
    row(
        "WELSPECS",
        records(KeywordHandlers::specify).vitalFor(WELLS),
        "2=.* 6=OIL|WAT(ER)?|GAS|LIQ 9=STOP|SHUT 10=Y(ES)?|NO?");
    row("WELSPECL", records(KeywordHandlers::specify).vitalFor(WELLS), REFUSED);
    row(
        "WLIST",
        records(KeywordHandlers::editList).vitalFor(OTHER),
        "1=.* 2=NEW|ADD|DEL|MOV 3-=.*");
    row("COMPDAT", wells(KeywordHandlers::connect), "6=OPEN|SHUT 13=[XYZ]");
    row(
        "COMPORD",
        ofWells(COMPORD, (record, units) -> record.word(2, "TRACK")),
        "2=TRACK|DEPTH|INPUT");
    row("COMPLUMP", perforations(Perforations::lumped));
    row(
        "CSKIN",
        wells((well, it, state) -> well.with(well.perforations().withSkin(it, state.grid))));
    row("WPIMULT", perforations(Perforations::multiplied));
    row("WELPI", wells(KeywordHandlers::setIndex).withoutFailing());
    row("WELSEGS COMPSEGS", whole(KeywordHandlers::segment).vitalFor(ONE_WELL), LATER);
    row("WSEGVALV WSEGSICD WSEGAICD", wells(KeywordHandlers::addToTubing), LATER);
    row("WELTRAJ", wells(KeywordHandlers::addStation), "2=1");
    row("COMPTRAJ", wells(KeywordHandlers::connectAlongTrajectory), "2=1 5=MD 7=OPEN|SHUT");

    KeywordHandler control = wells(KeywordHandlers::control);
    row("WCONPROD", control, "2=OPEN|STOP|SHUT 3=[OWGL]RAT|RESV|BHP|THP|GRUP 4-9=$");
    row("WCONHIST", control, "2=OPEN|STOP|SHUT 3=[OWGL]RAT|RESV|BHP");
    row("WCONINJE", control, "2=WAT(ER)?|GAS 3=OPEN|STOP|SHUT 4=RATE|RESV|BHP|THP|GRUP 5-7=$");
    row("WCONINJH", control, "2=WAT(ER)?|GAS 3=OPEN|STOP|SHUT 12=RATE|BHP");
    row(
        "WHISTCTL",
        ofField(WHISTCTL, (record, units) -> record.word(1, "NONE")),
        "1=NONE|[OWGL]RAT|RESV|BHP");
    row("WELOPEN", wells(KeywordHandlers::openOrShut), "2=OPEN|STOP|SHUT");
    row("WELTARG", wells(KeywordHandlers::retarget), "2=[OWGL]RAT|RESV|BHP|THP|VFP|LIFT 3=$");
    row("WTMULT", wells(KeywordHandlers::retarget), "2=[OWGL]RAT|RESV|BHP|THP|LIFT");
    row("WELCNTL", wells(KeywordHandlers::retarget), REFUSED);
    row("WEFAC", ofWells(WEFAC, KeywordHandlers::efficiency));
    row("WECON", ofWells(WECON, EconomicLimits::of), "7=NONE|\\+?CON|WELL 10=RATE|POTN");
    row("WTEST", ofWells(WTEST, (record, units) -> WellTest.of(record)), "3=[PEGD]+");
    row(
        "WGRUPCON",
        ofWells(WGRUPCON, (record, units) -> GroupShare.of(record)),
        "2=Y(ES)?|NO? 4=OIL|WAT|GAS|LIQ|RAT");
    KeywordHandler noted =
        wells((well, record, state) -> well.with(well.settings().noting(record)));
    row("COMPDATL CECON WINJMULT WELDRAW WCUTBACK WECONINJ", noted, REFUSED);
    row("WPAVEDEP WTEMP WINJTEMP WSALT", noted, REFUSED);

    row(
        "GRUPTREE",
        records((state, record) -> state.groups = state.groups.attaching(record)),
        "1-2=.*");
    row("GEFAC", ofGroups(GEFAC, KeywordHandlers::efficiency));
    row(
        "GCONPROD",
        ofGroups(GCONPROD, GroupProduction::of),
        "2=NONE|[OWGL]RAT|RESV|FLD 7=NONE|RATE 8=Y(ES)?|NO? 10=OIL|WAT|GAS|LIQ|FORM 11-13=NONE|RATE 3-6=$ 14=$");
    row(
        "GCONINJE",
        groups(GroupInjection::set),
        "2=WAT(ER)?|GAS 3=NONE|RATE|RESV|REIN|VREP|FLD 8=Y(ES)?|NO? 10=RATE 11-12=.* 4-7=$");
    row("GCONSALE", ofGroups(GCONSALE, GasSale::of), "2-3=$ 5=NONE|RATE");
    row("GCONSUMP", ofGroups(GCONSUMP, KeywordHandlers::netGasUse), "2-3=(?!-)$");
    row("GECON", ofGroups(GECON, EconomicLimits::of), "7=NONE|\\+?CON|WELL 10-=");
    row("GCONPRI", groups((settings, record, state) -> settings.noting(record)), REFUSED);
    row(
        "GUIDERAT",
        ofField(GUIDERAT, (record, units) -> GuideRateFormula.of(record)),
        "2=NONE|OIL|LIQ|GAS 9=Y(ES)?|NO?");

    row("DRSDT DRVDT", records(KeywordHandlers::limitDissolution), "2=ALL|FREE");
    row(MULTIPLYING, whole(KeywordHandlers::multiply), LATER);
    row("VFPPROD VFPINJ", whole(KeywordHandlers::defineTable), LATER);
    row("OPTIONS", NO_CHANGE);
    row("UDQ", NO_CHANGE, LATER);
    row("ACTIONX", whole(KeywordHandlers::defineAction), LATER);
    row(
        "ACTION ACTIONG ACTIONR ACTIONW ACTIONS DELAYACT",
        whole(KeywordHandlers::defineAction),
        REFUSED);
  }

  private KeywordHandlers() {}

  /**
   * The keywords that the built-in simulator follows, besides those of time and those without
   * effect.
   */
  public static Set<String> supported() {
    return TABLE.keySet().stream()
        .filter(keyword -> rowOf(keyword).reading != REFUSED && !keyword.equals("OPTIONS"))
        .collect(toSet());
  }

  static Row rowOf(String keyword) {
    return TABLE.getOrDefault(keyword, UNKNOWN);
  }

  private static void row(String keywords, KeywordHandler handler) {
    row(keywords, handler, "");
  }

  /** Takes the words as {@link ItemPatterns} has them. */
  private static void row(String keywords, KeywordHandler handler, String words) {
    add(keywords, new Row(handler, Reading.HANDLER, new ItemPatterns(words)));
  }

  private static void row(String keywords, KeywordHandler handler, Reading reading) {
    add(keywords, new Row(handler, reading, new ItemPatterns("")));
  }

  private static void add(String keywords, Row row) {
    Names.of(keywords).forEach(keyword -> TABLE.put(keyword, row));
  }

  private static void specify(StateBuilder state, DeckRecord record) {
    state.define(record, before -> WellSpecification.of(record, before, state.grid, state.units));
  }

  private static void editList(StateBuilder state, DeckRecord record) {
    List<String> named =
        IntStream.rangeClosed(3, record.size())
            .boxed()
            .flatMap(item -> state.matching(record.text(item, "")).stream())
            .toList();
    String action = record.word(2);
    UnaryOperator<List<String>> without =
        list -> list.stream().filter(well -> !named.contains(well)).toList();
    Map<String, List<String>> lists = new LinkedHashMap<>(state.lists);
    if (action.equals("MOV")) {
      lists.replaceAll((name, list) -> without.apply(list));
    }
    List<String> old =
        action.equals("NEW") ? List.of() : lists.getOrDefault(record.text(1), List.of());
    List<String> added = Stream.concat(old.stream(), named.stream()).distinct().toList();
    state.lists =
        Settings.put(lists, record.text(1), action.equals("DEL") ? without.apply(old) : added);
  }

  private static WellState connect(WellState well, DeckRecord record, StateBuilder context) {
    if (!well.specification().hasHead()) {
      throw well.specification()
          .source()
          .error("item 3 or 4 is missing, and no COMPTRAJ gives the well a head. Give both.");
    }
    Column head = well.specification().head();
    return well.with(well.perforations().defined(record, head, context.grid, context.units));
  }

  private static KeywordHandler perforations(
      BiFunction<Perforations, DeckRecord, Perforations> change) {
    return wells((well, record, context) -> well.with(change.apply(well.perforations(), record)));
  }

  private static void segment(StateBuilder state, ScheduleKeyword keyword) {
    DeckRecord first = keyword.firstRecord();
    DeckWell.Segments more = new DeckWell.Segments(keyword.name(), keyword.records());
    state.changeWells(first, well -> well.with(more));
    if (keyword.name().equals("WELSEGS")) {
      double depth = first.number(2) * state.units.length();
      state.changeWells(first, well -> well.with(well.specification().at(depth)));
    }
  }

  private static WellState addToTubing(WellState well, DeckRecord record, StateBuilder context) {
    return well.with(new DeckWell.Segments(record.keyword(), List.of(record)));
  }

  private static WellState addStation(WellState well, DeckRecord record, StateBuilder context) {
    IntStream.rangeClosed(2, 6).forEach(item -> record.number(item, 0));
    return addToTubing(well, record, context);
  }

  private static WellState connectAlongTrajectory(
      WellState before, DeckRecord record, StateBuilder context) {
    WellState well = addToTubing(before, record, context);
    boolean open = !record.word(7, "OPEN").equals("SHUT");
    List<Connection> connections =
        DeckTrajectory.isOnMainBranch(record)
            ? DeckTrajectory.of(well).connections(record, context.grid, context.units)
            : List.of();
    return connections.isEmpty()
        ? well
        : well.with(well.specification().orHead(connections.get(0).column()))
            .with(well.perforations().defined(connections, open, record, context.grid));
  }

  private static WellState setIndex(WellState well, DeckRecord record, StateBuilder context) {
    if (!(record.number(2) > 0)) {
      throw record.invalid(2, "more than zero");
    }
    return well.with(well.settings().with(WELPI, record.number(2), record))
        .with(well.perforations().indexed());
  }

  private static WellState openOrShut(WellState well, DeckRecord record, StateBuilder context) {
    return Perforations.areSelectedBy(record)
        ? well.with(well.perforations().openedOrShut(record))
        : well.withStatus(record.word(2, "OPEN"), record);
  }

  private static WellState control(WellState well, DeckRecord record, StateBuilder context) {
    String mode = record.keyword().equals("WCONHIST") ? context.field.get(WHISTCTL) : "NONE";
    WellControl control =
        WellControl.of(mode.equals("NONE") ? record : record.with(3, mode), well.control());
    return well.with(control).withStatus(control.status(), record);
  }

  private static WellState retarget(WellState well, DeckRecord record, StateBuilder context) {
    WellControl control = well.control();
    return control == null ? well : well.with(control.retargeted(record));
  }

  private static void limitDissolution(StateBuilder state, DeckRecord record) {
    state.field =
        state.field.with(DRSDT, state.field.get(DRSDT).after(record, state.units), record);
  }

  private static void multiply(StateBuilder state, ScheduleKeyword keyword) {
    List<Keyword> all =
        Stream.concat(state.field.get(MULTIPLIERS).stream(), keyword.original().stream()).toList();
    state.field =
        state.field.with(MULTIPLIERS, all, DeckRecord.of(keyword.name(), keyword.location()));
  }

  private static double netGasUse(DeckRecord record, UnitSystem units) {
    return (record.quantity(2, 0) - record.quantity(3, 0)) * ControlMode.GAS.unit(units);
  }

  private static double efficiency(DeckRecord record, UnitSystem units) {
    double share = record.quantity(2, 1);
    if (share < 0 || share > 1) {
      throw record.invalid(2, "from 0 to 1");
    }
    return share;
  }

  private static void defineTable(StateBuilder state, ScheduleKeyword keyword) {
    state.tables =
        Settings.put(state.tables, keyword.name() + keyword.firstRecord().integer(1), keyword);
  }

  private static void defineAction(StateBuilder state, ScheduleKeyword keyword) {
    ScheduleState.Action action = new ScheduleState.Action(keyword, ShutInAction.of(keyword));
    state.actions = Settings.put(state.actions, keyword.firstRecord().text(1, ""), action);
  }
}
