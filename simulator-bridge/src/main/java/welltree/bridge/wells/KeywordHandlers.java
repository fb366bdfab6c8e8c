package welltree.bridge.wells;

import static java.util.Objects.requireNonNullElse;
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

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Names;
import welltree.bridge.wells.ScheduleKeyword.Unread;
import welltree.engine.field.Column;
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

  /** For a keyword that no state holds in full. */
  private static final String REFUSED = "";

  /**
   * @param values by item, the pattern that it must match unless it is defaulted or blank
   */
  private record Row(KeywordHandler handler, boolean refused, Map<Integer, Pattern> values) {}

  private static final Row UNKNOWN = new Row(whole((state, keyword) -> {}), true, Map.of());
  private static final Map<String, Row> TABLE = new HashMap<>();

  // In the values of items, # is a number and no user-defined quantity, and 0 is zero.
  static {
    row("WELSPECS", records(KeywordHandlers::specify).vitalFor(WELLS), "8=STD|NO");
    row("WELSPECL", records(KeywordHandlers::specify).vitalFor(WELLS), REFUSED);
    row("WLIST", records(KeywordHandlers::editList).vitalFor(OTHER));
    row("COMPDAT", wells(KeywordHandlers::connect), "6=OPEN|SHUT");
    row("COMPORD", ofWells(COMPORD, (record, units) -> record.word(2, "TRACK")));
    row("COMPLUMP", perforations(Perforations::lumped));
    row(
        "CSKIN",
        wells((well, it, state) -> well.with(well.perforations().withSkin(it, state.grid))));
    row("WPIMULT", perforations(Perforations::multiplied));
    row("WELSEGS COMPSEGS", whole(KeywordHandlers::segment).vitalFor(ONE_WELL));
    row("WSEGVALV WSEGSICD WSEGAICD", wells(KeywordHandlers::addToTubing));
    row("WELTRAJ COMPTRAJ", wells(KeywordHandlers::addToTubing), REFUSED);

    KeywordHandler control = wells(KeywordHandlers::control);
    row("WCONPROD", control, "2=OPEN|STOP|SHUT 3=[OWGL]RAT|RESV|BHP|THP|GRUP 4-12=# 13-20=0");
    row("WCONHIST", control, "2=OPEN|STOP|SHUT 3=[OWGL]RAT|RESV|BHP 4-6=#");
    row("WCONINJE", control, "2=WAT(ER)?|GAS 3=OPEN|STOP|SHUT 5-9=# 10-15=0");
    row("WCONINJH", control, "2=WAT(ER)?|GAS 3=OPEN|STOP|SHUT 8-11=0 12=RATE|BHP");
    row(
        "WHISTCTL",
        ofField(WHISTCTL, (record, units) -> record.word(1, "NONE")),
        "1=NONE|[OWGL]RAT|RESV|BHP 2=NO?");
    row("WELOPEN", wells(KeywordHandlers::openOrShut), "2=OPEN|STOP|SHUT");
    row("WELTARG", wells(KeywordHandlers::retarget), "2=[OWGL]RAT|RESV|BHP|THP|VFP|LIFT 3=#");
    row("WTMULT", wells(KeywordHandlers::retarget), "2=[OWGL]RAT|RESV|BHP|THP|LIFT 3=# 4=1");
    row("WELCNTL", wells(KeywordHandlers::retarget), REFUSED);
    row("WEFAC", ofWells(WEFAC, KeywordHandlers::efficiency), "2=#");
    row(
        "WECON",
        ofWells(WECON, EconomicLimits::of),
        "2-6=# 7=NONE|CON|WELL 8=NO? 9= 11=0 13=0 14=# 15-16=0");
    row("WTEST", ofWells(WTEST, (record, units) -> WellTest.of(record)), "3=[PEGD]+ 5=0");
    row(
        "WGRUPCON",
        ofWells(WGRUPCON, (record, units) -> GroupShare.of(record)),
        "3=# 4=OIL|WAT|GAS|LIQ|RAT");
    KeywordHandler noted =
        wells((well, record, state) -> well.with(well.settings().noting(record)));
    row("COMPDATL CECON WELPI WINJMULT WELDRAW WCUTBACK WECONINJ", noted, REFUSED);
    row("WPAVEDEP WTEMP WINJTEMP WSALT", noted, REFUSED);

    row("GRUPTREE", records((state, record) -> state.groups = state.groups.attaching(record)));
    row("GEFAC", ofGroups(GEFAC, KeywordHandlers::efficiency), "2=#");
    row(
        "GCONPROD",
        ofGroups(GCONPROD, GroupProduction::of),
        "2=NONE|[OWGL]RAT|RESV|FLD 3-6=# 7=NONE|RATE 9=# 10=OIL|WAT|GAS|LIQ|FORM",
        "11-13=NONE|RATE 14=# 15-21=");
    row("GCONINJE", groups(GroupInjection::set), "2=WAT(ER)?|GAS 4-7=# 9=# 10=RATE 13=");
    row("GCONPRI", groups((settings, record, state) -> settings.noting(record)), REFUSED);
    row(
        "GUIDERAT",
        ofField(GUIDERAT, (record, units) -> GuideRateFormula.of(record)),
        "2=NONE|OIL|LIQ|GAS 11=NO?");

    row("DRSDT DRVDT", records(KeywordHandlers::limitDissolution), "1=#");
    row("VFPPROD VFPINJ", whole(KeywordHandlers::defineTable));
    row(
        "ACTION ACTIONX ACTIONG ACTIONR ACTIONW ACTIONS DELAYACT",
        whole(KeywordHandlers::defineAction));
  }

  private KeywordHandlers() {}

  static KeywordHandler of(String keyword) {
    return TABLE.getOrDefault(keyword, UNKNOWN).handler;
  }

  static List<Unread> unread(ScheduleKeyword keyword) {
    Row row = TABLE.getOrDefault(keyword.name(), UNKNOWN);
    if (row.refused) {
      return List.of(new Unread(keyword.name() + " in the SCHEDULE section", keyword.location()));
    }
    List<Unread> unread = new ArrayList<>();
    for (DeckRecord record : keyword.records()) {
      row.values.forEach(
          (item, pattern) -> {
            String value = record.word(item, "");
            if (!value.isBlank() && !pattern.matcher(value).matches()) {
              String what = keyword.name() + " with " + value + " in item " + item;
              unread.add(new Unread(what, record.location()));
            }
          });
    }
    return List.copyOf(unread);
  }

  private static void row(String keywords, KeywordHandler handler, String... items) {
    Map<Integer, Pattern> values = new TreeMap<>();
    Matcher rule = Pattern.compile("(\\d+)(?:-(\\d+))?=(\\S*)").matcher(String.join(" ", items));
    while (rule.find()) {
      String pattern =
          rule.group(3).replace("0", "[-+]?[0.]+([DE].*)?").replace("#", "[-+.0-9][-+.0-9DE]*");
      int last = Integer.parseInt(requireNonNullElse(rule.group(2), rule.group(1)));
      IntStream.rangeClosed(Integer.parseInt(rule.group(1)), last)
          .forEach(item -> values.put(item, Pattern.compile(pattern)));
    }
    Row row = new Row(handler, List.of(items).contains(REFUSED), values);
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
