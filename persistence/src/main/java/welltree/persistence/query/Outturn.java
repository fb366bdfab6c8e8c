package welltree.persistence.query;

import java.util.List;
import welltree.engine.design.Design;
import welltree.engine.economics.CashBook;
import welltree.engine.economics.Returns;
import welltree.engine.simulation.Production;
import welltree.engine.study.Study;

/**
 * What a plan comes to on one simulator, without its profiles.
 *
 * @param totals by realization, the volumes until the field stops, as a single step
 */
public record Outturn(List<Production> totals, Returns returns) {
  static Outturn of(Study study, Design design, List<Production> productions) {
    return new Outturn(
        CashBook.produced(study.cashBooks(design, productions)).stream()
            .map(production -> new Production(List.of(production.atHorizon()), production.wells()))
            .toList(),
        study.returns(design, productions));
  }
}
