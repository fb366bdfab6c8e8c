package welltree.bridge.wells;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Keyword;
import welltree.bridge.deck.Location;
import welltree.bridge.deck.Names;
import welltree.engine.input.BadInputException;

/** A keyword of a schedule: one of the deck's, or one that a plan adds or has changed. */
public final class ScheduleKeyword {
  private static final Set<String> ABOUT_WELLS =
      Names.of(
          """
          WELSPECS WELSPECL COMPDAT COMPDATL COMPORD COMPLUMP CSKIN CECON WELTRAJ COMPTRAJ WELOPEN
          WPIMULT WELPI WINJMULT WSEGVALV WSEGSICD WSEGAICD WCONPROD WCONHIST WCONINJE WCONINJH WELTARG
          WELCNTL WTMULT WELDRAW WCUTBACK WECON WECONINJ WTEST WEFAC WGRUPCON WPAVEDEP WTEMP WINJTEMP
          WSALT
          """);

  private final String name;
  private final Location location;
  private final @Nullable Keyword original;
  private final @Nullable Keyword action;

  private List<ScheduleKeyword> body = List.of();

  /** Every simulation reads them, so they are parsed once. Two threads may both do it. */
  private volatile @Nullable List<DeckRecord> records;

  private ScheduleKeyword(
      String name,
      Location location,
      @Nullable Keyword original,
      @Nullable Keyword action,
      @Nullable List<DeckRecord> records) {
    this.name = name;
    this.location = location;
    this.original = original;
    this.action = action;
    this.records = records;
  }

  static ScheduleKeyword of(Keyword keyword, @Nullable Keyword action) {
    return new ScheduleKeyword(keyword.name(), keyword.location(), keyword, action, null);
  }

  /** A keyword that a plan adds. One without records has no data at all. */
  public static ScheduleKeyword of(String name, Location location, List<DeckRecord> records) {
    return new ScheduleKeyword(name, location, null, null, List.copyOf(records));
  }

  /** A plan's records, with those in a row that are of one keyword gathered under it. */
  public static List<ScheduleKeyword> gathering(List<DeckRecord> records) {
    List<ScheduleKeyword> keywords = new ArrayList<>();
    int from = 0;
    for (int to = 1; to <= records.size(); to++) {
      DeckRecord first = records.get(from);
      if (to == records.size() || !records.get(to).keyword().equals(first.keyword())) {
        keywords.add(of(first.keyword(), first.location(), records.subList(from, to)));
        from = to;
      }
    }
    return keywords;
  }

  public ScheduleKeyword withRecords(List<DeckRecord> others) {
    return new ScheduleKeyword(name, location, null, action, List.copyOf(others));
  }

  ScheduleKeyword withBody(List<ScheduleKeyword> keywords) {
    ScheduleKeyword copy = new ScheduleKeyword(name, location, original, action, records);
    copy.body = List.copyOf(keywords);
    return copy;
  }

  /** Of an action that a plan adds, the keywords up to and with its ENDACTIO. */
  public List<ScheduleKeyword> body() {
    return body;
  }

  public String name() {
    return name;
  }

  public Location location() {
    return location;
  }

  /** The deck's keyword, if this is one and nothing in it has changed. */
  public Optional<Keyword> original() {
    return Optional.ofNullable(original);
  }

  /** The deck's action, such as an ACTIONX, that must be triggered for this to apply. */
  public Optional<Keyword> action() {
    return Optional.ofNullable(action);
  }

  public List<DeckRecord> records() {
    List<DeckRecord> parsed = records;
    if (parsed == null) {
      parsed = requireNonNull(original).records();
      records = parsed;
    }
    return parsed;
  }

  /** Its records if each names wells in its first item, or edits a list of them; else none. */
  public List<DeckRecord> wellRecords() {
    return ABOUT_WELLS.contains(name) || name.equals("WLIST")
        ? records().stream().filter(record -> !record.isEmpty()).toList()
        : List.of();
  }

  /** The well of WELSEGS or COMPSEGS, which only the first of their records names. */
  public Optional<String> segmentedWell() {
    return name.equals("WELSEGS") || name.equals("COMPSEGS")
        ? records().stream().findFirst().map(first -> first.text(1, ""))
        : Optional.empty();
  }

  public BadInputException error(String problem) {
    return location.error(name + ": " + problem);
  }
}
