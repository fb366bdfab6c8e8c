package welltree.bridge.wells;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Keyword;
import welltree.bridge.deck.Location;

/** A keyword of a schedule: one of the deck's, or one that a plan adds or has changed. */
public final class ScheduleKeyword {
  /** A keyword or a value, such as "WECON with PLUG in item 7", that no state holds. */
  public record Unread(String what, Location location) {}

  private final String name;
  private final Location location;
  private final @Nullable Keyword original;
  private final List<ScheduleKeyword> body;
  private final Purpose purpose;

  /** Every simulation needs these two, so they are worked out once. Two threads may both do it. */
  private volatile @Nullable List<DeckRecord> records;

  private volatile @Nullable List<Unread> unread;

  private ScheduleKeyword(
      String name,
      Location location,
      @Nullable Keyword original,
      List<ScheduleKeyword> body,
      @Nullable List<DeckRecord> records) {
    this.name = name;
    this.location = location;
    this.original = original;
    this.body = List.copyOf(body);
    this.records = records;
    this.purpose = original == null ? Purpose.WELLS : Purpose.of(name);
  }

  static ScheduleKeyword of(Keyword keyword) {
    return new ScheduleKeyword(keyword.name(), keyword.location(), keyword, List.of(), null);
  }

  /** A keyword that a plan adds. One without records has no data at all. */
  static ScheduleKeyword of(String name, Location location, List<DeckRecord> records) {
    return new ScheduleKeyword(name, location, null, List.of(), List.copyOf(records));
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

  public ScheduleKeyword withBody(List<ScheduleKeyword> keywords) {
    return new ScheduleKeyword(name, location, original, keywords, records);
  }

  /** As it applies in an action, where ? stands for these wells. */
  public List<ScheduleKeyword> forWells(Collection<String> wells) {
    List<DeckRecord> given = wellRecords();
    return given.isEmpty()
        ? List.of(this)
        : gathering(
            given.stream()
                .flatMap(
                    record ->
                        record.text(1, "").equals("?")
                            ? wells.stream().map(well -> record.with(1, well))
                            : Stream.of(record))
                .toList());
  }

  public String name() {
    return name;
  }

  public Location location() {
    return location;
  }

  /** The deck's keyword, if this is one and none of its records has changed. */
  public Optional<Keyword> original() {
    return Optional.ofNullable(original);
  }

  /** Of an action, the keywords that apply when it is triggered, and its ENDACTIO. */
  public List<ScheduleKeyword> body() {
    return body;
  }

  /** This keyword and its body, as they stand in a deck. */
  public Stream<ScheduleKeyword> flattened() {
    return Stream.concat(Stream.of(this), body.stream());
  }

  public List<DeckRecord> records() {
    List<DeckRecord> parsed = records;
    if (parsed == null) {
      parsed = requireNonNull(original).records();
      records = parsed;
    }
    return parsed;
  }

  DeckRecord firstRecord() {
    if (records().isEmpty()) {
      throw location.error(
          name + ": its data are missing. Give them on the next line, ended by a slash.");
    }
    return records().get(0);
  }

  /** Its records if each names wells in its first item; else none. */
  public List<DeckRecord> wellRecords() {
    return handler().subject() == KeywordHandler.Subject.WELLS ? filledRecords() : List.of();
  }

  List<DeckRecord> filledRecords() {
    return records().stream().filter(record -> !record.isEmpty()).toList();
  }

  /** The well of WELSEGS or COMPSEGS, which only the first of their records names. */
  public Optional<String> segmentedWell() {
    return handler().subject() == KeywordHandler.Subject.ONE_WELL
        ? records().stream().findFirst().map(first -> first.text(1, ""))
        : Optional.empty();
  }

  List<Unread> unread(Function<ScheduleKeyword, List<Unread>> finder) {
    List<Unread> found = unread;
    if (found == null) {
      found = finder.apply(this);
      unread = found;
    }
    return found;
  }

  Purpose purpose() {
    return purpose;
  }

  KeywordHandler handler() {
    return KeywordHandlers.rowOf(name).handler();
  }
}
