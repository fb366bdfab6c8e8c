package welltree.persistence.query;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import welltree.engine.design.Design;
import welltree.engine.economics.CashBook;
import welltree.engine.economics.Returns;
import welltree.engine.field.Range;
import welltree.engine.risk.Ensemble;
import welltree.engine.risk.Limit;
import welltree.engine.risk.Measure;
import welltree.engine.risk.Steering;
import welltree.engine.risk.Valuation;
import welltree.engine.simulation.Production;
import welltree.engine.study.Study;

/**
 * What a plan comes to on one simulator, without its profiles.
 *
 * @param totals by realization, the volumes and the pressure when the field stops, as a single step
 * @param limits one for each of the study's, on the realization where it is worst
 * @param pressures the lowest and the highest on any realization; null if they are not reported
 */
public record Outturn(
    List<Production> totals,
    Returns returns,
    Valuation valuation,
    List<Limit.Reading> limits,
    @Nullable Range pressures) {
  /** Takes a production for each realization, or one by itself. */
  public static Outturn of(Study study, Design design, List<Production> productions) {
    List<CashBook> books = study.cashBooks(design, productions);
    List<Double> pressures = values(Measure.PRESSURE, books);
    return new Outturn(
        CashBook.produced(books).stream()
            .map(production -> new Production(List.of(production.atHorizon()), production.wells()))
            .toList(),
        study.returns(design, productions),
        study
            .aims()
            .value(
                productions.stream()
                    .map(production -> study.performance(design, production))
                    .toList(),
                productions.size() == 1 ? Ensemble.NONE : study.ensemble(),
                Steering.FIRM),
        study.aims().limits().stream().map(limit -> limit.read(values(limit.of(), books))).toList(),
        pressures.isEmpty()
            ? null
            : new Range(Collections.min(pressures), Collections.max(pressures)));
  }

  /** Those of all realizations; none if one of them lacks its own. */
  private static List<Double> values(Measure measure, List<CashBook> books) {
    List<List<Double>> each =
        books.stream().map(book -> measure.of(book.npv(), book.untilTheStop())).toList();
    return each.stream().anyMatch(List::isEmpty)
        ? List.of()
        : each.stream().flatMap(List::stream).toList();
  }
}
