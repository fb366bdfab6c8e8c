package welltree.engine.select;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import welltree.engine.design.Design;
import welltree.engine.risk.Valuation;
import welltree.engine.simulation.Production;

class ThroughputTest {
  private static Candidate injecting(double npv, double first, double second) {
    return new Candidate(
        new Design(List.of()),
        Valuation.of(npv),
        new Throughput(
            List.of(
                new Production.WellTotals(0, 0, 0, first, 0),
                new Production.WellTotals(0, 0, 0, second, 0))));
  }

  @Test
  void controlsThatLieFarApartAreOnePlanIfTheWellsFlowAlike() {
    // Of 200 in all, the second shifts 18 between the wells and the third 22.
    List<Candidate> ranked =
        List.of(injecting(30, 100, 100), injecting(20, 109, 91), injecting(10, 111, 89));

    Selection selection = SpacedSelection.of(ranked, (a, b) -> 1, 0.1, 4);

    assertThat(selection.representatives()).extracting(Candidate::npv).containsExactly(30.0, 10.0);
  }

  @Test
  void plansOfUnknownThroughputAreToldApartByTheirDesignsAlone() {
    assertThat(Throughput.UNKNOWN.differsFrom(Throughput.UNKNOWN, 0.1)).isTrue();
  }
}
