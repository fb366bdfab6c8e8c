package welltree.bridge.wells;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Location;
import welltree.bridge.wells.ScheduleKeyword.Unread;
import welltree.engine.input.BadInputException;

/**
 * Finds what the states leave out of a keyword. Its handler is tried on a well or a group that
 * stands for those it names. An item that the handler does not read is left out, unless the table
 * here calls it harmless. So is a word that the keyword's row does not list.
 */
public final class UnreadItems {
  private static final String WELL = "TRIAL";

  /** By keyword, the items that cannot change a result. */
  private static final Map<String, ItemPatterns> HARMLESS =
      Map.ofEntries(
          // The defaults, and in items 14 and 15 those of a streamline simulator.
          harmless("WELSPECS", "8=STD|NO 12=SEG 13=0 14-15=.* 16=STD 17=0"),
          // The cell's own saturation table and factors, and no D-factor.
          harmless("COMPTRAJ", "8=0 9=0|-# 11=0|-# 13=0"),
          // Rates of a compositional model, where zero is no limit.
          harmless("WCONPROD", "13-20=0"),
          // Observations that do not control the well, and the lift table for a THP to report.
          harmless("WCONHIST", "4-12=#"),
          // The same, and then nothing else in what is injected. The phase is asked for later.
          harmless("WCONINJH", "2=WAT(ER)?|GAS 4-7=# 8-11=0"),
          harmless("WCONINJE", "10-15=0"),
          // The run goes on.
          harmless("WHISTCTL", "2=NO?"),
          // Zero turns a switch off. Decks that are written for Flow, which ignores them, set
          // these.
          harmless("OPTIONS", "78=# 137=# 1-=0"),
          // The factor applies once.
          harmless("WTMULT", "4=1"),
          // Only a network, which is refused, heeds it.
          harmless("WEFAC", "3=.*"),
          harmless("GEFAC", "3=.*"),
          harmless("GCONSUMP", "4=.*"),
          // Only the keywords that open wells to raise sales, which are refused, heed it.
          harmless("GCONSALE", "4=#"),
          // The run goes on, and zero is no limit, whatever its workover.
          harmless("WECON", "8=NO? 11=0 12=.* 13=0 15-16=0"),
          harmless("GECON", "8=NO? 9=0"),
          // The well opens at once.
          harmless("WTEST", "5=0"),
          // Without a phase there is no formula. The rest are the defaults.
          harmless("GUIDERAT", "1=# 3-8=# 9=.* 10=# 11=NO? 12=0|1(\\.[^1-9]*)?E-[^1-9]?6"));

  private final StateBuilder trial;

  /** For the keywords of a deck, which may name the groups of {@code state}. */
  public UnreadItems(DeckSchedule deck, ScheduleState state) {
    trial = new StateBuilder(deck.grid(), deck.units(), ScheduleState.EMPTY);
    trial.groups = state.groups();
    Location nowhere = new Location(Path.of(""), 0);
    ScheduleKeyword.gathering(
            List.of(
                DeckRecord.of("WELSPECS", nowhere, WELL, GroupTree.FIELD, 1, 1),
                DeckRecord.of("COMPDAT", nowhere, WELL, 1, 1, 1, 1),
                DeckRecord.of("WCONPROD", nowhere, WELL)))
        .forEach(trial::accept);
  }

  public List<Unread> of(ScheduleKeyword keyword) {
    return keyword.unread(this::find);
  }

  private List<Unread> find(ScheduleKeyword keyword) {
    KeywordHandlers.Row row = KeywordHandlers.rowOf(keyword.name());
    if (row.reading() == KeywordHandlers.Reading.REFUSED) {
      return List.of(new Unread(keyword.name() + " in the SCHEDULE section", keyword.location()));
    } else if (row.reading() == KeywordHandlers.Reading.LATER) {
      return List.of();
    }
    List<Unread> unread = new ArrayList<>();
    for (DeckRecord record : keyword.filledRecords()) {
      List<Integer> skipped = skippedBy(row.handler(), record);
      for (int item = row.handler().subject().isNamed() ? 2 : 1; item <= record.size(); item++) {
        String value = record.word(item, "");
        if (!value.isBlank()
            && !(skipped.contains(item)
                ? isHarmless(record, item)
                : row.values().allow(record, item).orElse(record.isNumber(item)))) {
          unread.add(
              new Unread(
                  keyword.name() + " with " + value + " in item " + item, record.location()));
        }
      }
    }
    return List.copyOf(unread);
  }

  private List<Integer> skippedBy(KeywordHandler handler, DeckRecord record) {
    DeckRecord watched =
        switch (handler.subject()) {
          case WELLS, ONE_WELL -> record.with(1, WELL).watched();
          case GROUPS -> record.with(1, GroupTree.FIELD).watched();
          case OTHER -> record.watched();
        };
    try {
      handler
          .effect()
          .accept(trial, ScheduleKeyword.of(record.keyword(), record.location(), List.of(watched)));
      return watched.unread();
    } catch (BadInputException wrong) {
      // The state of the record's own step has this as a problem.
      return List.of();
    }
  }

  private static boolean isHarmless(DeckRecord record, int item) {
    ItemPatterns harmless = HARMLESS.get(record.keyword());
    return harmless != null && harmless.allow(record, item).orElse(false);
  }

  private static Map.Entry<String, ItemPatterns> harmless(String keyword, String items) {
    return Map.entry(keyword, new ItemPatterns(items));
  }
}
