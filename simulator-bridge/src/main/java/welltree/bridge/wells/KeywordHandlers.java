package welltree.bridge.wells;

import static welltree.bridge.wells.KeywordHandler.groups;
import static welltree.bridge.wells.KeywordHandler.ofField;
import static welltree.bridge.wells.KeywordHandler.ofGroups;
import static welltree.bridge.wells.KeywordHandler.ofWells;
import static welltree.bridge.wells.KeywordHandler.records;
import static welltree.bridge.wells.KeywordHandler.wells;
import static welltree.bridge.wells.KeywordHandler.whole;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Names;
import welltree.engine.units.UnitSystem;

/**
 * The one table that gives the keywords of the SCHEDULE section their meaning. A row also lists the
 * values of its items that the state holds. The built-in simulator refuses any other value, and any
 * keyword without a row; an external simulator gets them as they stand.
 */
public final class KeywordHandlers {
  public static final Setting<String> COMPORD = new Setting<>("COMPORD", "TRACK");
  public static final Setting<EconomicLimits> WECON = new Setting<>("WECON", EconomicLimits.NONE);
  public static final Setting<WellTest> WTEST = new Setting<>("WTEST", WellTest.NEVER);
  public static final Setting<GroupShare> WGRUPCON = new Setting<>("WGRUPCON", GroupShare.DEFAULT);

  /** The share of the time that a well is on stream, and likewise a group. */
  public static final Setting<Double> WEFAC = new Setting<>("WEFAC", 1.0);

  public static final Setting<Double> GEFAC = new Setting<>("GEFAC", 1.0);
  public static final Setting<GroupProduction> GCONPROD =
      new Setting<>("GCONPROD", GroupProduction.NONE);
  public static final Setting<Optional<GuideRateFormula>> GUIDERAT =
      new Setting<>("GUIDERAT", Optional.empty());
  public static final Setting<DissolutionLimit> DRSDT =
      new Setting<>("DRSDT", DissolutionLimit.NONE);
  private static final Setting<String> WHISTCTL = new Setting<>("WHISTCTL", "NONE");

  /** A user-defined quantity may stand where a number does, and is not read. */
  private static final String NUMBER = "[-+.0-9][-+.0-9DE]*";

  private static final String ZERO = "[-+]?[0.]+([DE].*)?";
  private static final String NEVER = "";
  private static final String STATUS = "OPEN|STOP|SHUT";
  private static final String FLUID = "WAT(ER)?|GAS";

  private static final Map<String, KeywordHandler> TABLE = new HashMap<>();

  static {
    // Wells and their connections
    row(
        "WELSPECS",
        records(KeywordHandlers::specify).vitalFor(KeywordHandler.Subject.WELLS).item(8, "STD|NO"));
    row(
        "WELSPECL",
        records(KeywordHandlers::specifyLocally).vitalFor(KeywordHandler.Subject.WELLS).inPart());
    row("WLIST", records(KeywordHandlers::editList).vitalFor(KeywordHandler.Subject.OTHER));
    row("COMPDAT", wells(KeywordHandlers::connect).item(6, "OPEN|SHUT"));
    row("COMPORD", ofWells(COMPORD, (record, units) -> record.word(2, "TRACK")));
    row("COMPLUMP", perforations(Perforations::lumped));
    row("CSKIN", perforations(Perforations::withSkin));
    row("WPIMULT", perforations(Perforations::multiplied));
    row(
        "WELSEGS COMPSEGS",
        whole(KeywordHandlers::segment).vitalFor(KeywordHandler.Subject.ONE_WELL));
    row("WSEGVALV WSEGSICD WSEGAICD", wells(KeywordHandlers::addToTubing));
    row("WELTRAJ COMPTRAJ", wells(KeywordHandlers::addToTubing).inPart());

    // How wells are run
    row("WELOPEN", wells(KeywordHandlers::openOrShut).item(2, STATUS));
    KeywordHandler control = wells(KeywordHandlers::control);
    row(
        "WCONPROD",
        control
            .item(2, STATUS)
            .item(3, "[OWGL]RAT|RESV|BHP|THP|GRUP")
            .items(4, 12, NUMBER)
            .items(13, 20, ZERO));
    row("WCONHIST", control.item(2, STATUS).item(3, "[OWGL]RAT|RESV|BHP").items(4, 6, NUMBER));
    row("WCONINJE", control.item(2, FLUID).item(3, STATUS).items(5, 9, NUMBER).items(10, 15, ZERO));
    row("WCONINJH", control.item(2, FLUID).item(3, STATUS).items(8, 11, ZERO).item(12, "RATE|BHP"));
    row(
        "WHISTCTL",
        ofField(WHISTCTL, (record, units) -> record.word(1, "NONE"))
            .item(1, "NONE|[OWGL]RAT|RESV|BHP")
            .item(2, "NO?"));
    KeywordHandler retarget = wells(KeywordHandlers::retarget);
    row("WELTARG", retarget.item(2, "[OWGL]RAT|RESV|BHP|THP|VFP|LIFT").item(3, NUMBER));
    row("WTMULT", retarget.item(2, "[OWGL]RAT|RESV|BHP|THP|LIFT").item(3, NUMBER).item(4, "1"));
    row("WELCNTL", retarget.inPart());
    row("WEFAC", ofWells(WEFAC, KeywordHandlers::efficiency).item(2, NUMBER));
    row(
        "WECON",
        ofWells(WECON, EconomicLimits::of)
            .items(2, 6, NUMBER)
            .item(7, "NONE|CON|WELL")
            .item(8, "NO?")
            .item(9, NEVER)
            .item(11, ZERO)
            .item(13, ZERO)
            .item(14, NUMBER)
            .items(15, 16, ZERO));
    row(
        "WTEST",
        ofWells(WTEST, (record, units) -> WellTest.of(record)).item(3, "[PEGD]+").item(5, ZERO));
    row(
        "WGRUPCON",
        ofWells(WGRUPCON, (record, units) -> GroupShare.of(record))
            .item(3, NUMBER)
            .item(4, "OIL|WAT|GAS|LIQ|RAT"));
    row(
        "COMPDATL CECON WELPI WINJMULT WELDRAW WCUTBACK WECONINJ WPAVEDEP WTEMP WINJTEMP WSALT",
        wells((well, record, context) -> well.with(well.settings().noting(record))).inPart());

    // Groups
    row("GRUPTREE", records((state, record) -> state.groups = state.groups.attaching(record)));
    row("GEFAC", ofGroups(GEFAC, KeywordHandlers::efficiency).item(2, NUMBER));
    row(
        "GCONPROD",
        ofGroups(GCONPROD, GroupProduction::of)
            .item(2, "NONE|[OWGL]RAT|RESV|FLD")
            .items(3, 6, NUMBER)
            .item(7, "NONE|RATE")
            .item(9, NUMBER)
            .item(10, "OIL|WAT|GAS|LIQ|FORM")
            .items(11, 13, "NONE|RATE")
            .item(14, NUMBER)
            .items(15, 21, NEVER));
    row(
        "GCONINJE",
        groups(GroupInjection::set)
            .item(2, FLUID)
            .items(4, 7, NUMBER)
            .item(9, NUMBER)
            .item(10, "RATE")
            .item(13, NEVER));
    row("GCONPRI", groups((settings, record, context) -> settings.noting(record)).inPart());
    row(
        "GUIDERAT",
        ofField(GUIDERAT, (record, units) -> GuideRateFormula.of(record))
            .item(2, "NONE|OIL|LIQ|GAS")
            .item(11, "NO?"));

    // The field
    row("DRSDT", ofField(DRSDT, DissolutionLimit::of).item(1, NUMBER));
    row("VFPPROD VFPINJ", whole(KeywordHandlers::defineTable));
    row(
        "ACTION ACTIONX ACTIONG ACTIONR ACTIONW ACTIONS DELAYACT",
        whole(KeywordHandlers::defineAction));
  }

  private KeywordHandlers() {}

  static KeywordHandler of(String keyword) {
    return TABLE.getOrDefault(keyword, KeywordHandler.NONE);
  }

  private static void row(String keywords, KeywordHandler handler) {
    Names.of(keywords).forEach(keyword -> TABLE.put(keyword, handler));
  }

  private static void specify(StateBuilder state, DeckRecord record) {
    state.specify(record, before -> WellSpecification.of(record, before, state.grid, state.units));
  }

  private static void specifyLocally(StateBuilder state, DeckRecord record) {
    state.specify(record, before -> WellSpecification.inLocalGrid(record));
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
    state.lists =
        Settings.put(
            lists,
            record.text(1),
            action.equals("DEL")
                ? without.apply(old)
                : Stream.concat(old.stream(), named.stream()).distinct().toList());
  }

  private static WellState connect(WellState well, DeckRecord record, StateBuilder context) {
    return well.with(
        well.perforations()
            .defined(
                record, well.specification().head(), context.grid.dimensions(), context.units));
  }

  private static KeywordHandler perforations(
      BiFunction<Perforations, DeckRecord, Perforations> change) {
    return wells((well, record, context) -> well.with(change.apply(well.perforations(), record)));
  }

  private static void segment(StateBuilder state, ScheduleKeyword keyword) {
    DeckRecord first = keyword.firstRecord();
    state.changeWells(
        first,
        well ->
            well.with(new DeckWell.Segments(keyword.name(), keyword.records()))
                .with(
                    keyword.name().equals("WELSEGS")
                        ? well.specification().at(first.number(2) * state.units.length())
                        : well.specification()));
  }

  private static WellState addToTubing(WellState well, DeckRecord record, StateBuilder context) {
    return well.with(new DeckWell.Segments(record.keyword(), List.of(record)));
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
    state.actions =
        Settings.put(
            state.actions,
            keyword.firstRecord().text(1, ""),
            new ScheduleState.Action(keyword, ShutInAction.of(keyword)));
  }
}
