package welltree.engine.select;

import static java.util.Comparator.comparingDouble;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import welltree.engine.design.Design;
import welltree.engine.design.Interventions;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Column;
import welltree.engine.field.Placement;
import welltree.engine.risk.Valuation;

class SelectionTest {
  private static Candidate at(int i, int j, double npv) {
    return new Candidate(
        new Design(
            List.of(
                new WellPlan(
                    "P",
                    new Placement.Vertical(new Column(i, j)),
                    List.of(),
                    null,
                    Map.of(),
                    Interventions.NONE))),
        Valuation.of(npv));
  }

  private static Selection select(int maxClusters, List<Candidate> candidates) {
    return Selection.of(
        candidates,
        (a, b) -> a.wells().get(0).column().cellsTo(b.wells().get(0).column()),
        maxClusters,
        new Random(1));
  }

  @Test
  void threeGroupsGiveTheBestOfEach() {
    Selection selection =
        select(
            5,
            List.of(
                at(1, 1, 9),
                at(2, 1, 8),
                at(40, 1, 7),
                at(1, 2, 6),
                at(20, 40, 5),
                at(41, 2, 4),
                at(21, 40, 3)));

    assertThat(selection.representatives())
        .containsExactly(at(1, 1, 9), at(40, 1, 7), at(20, 40, 5));
    assertThat(selection.members())
        .extracting(Selection.Member::cluster)
        .containsExactly(0, 0, 1, 0, 2, 1, 2);
    assertThat(selection.silhouettes())
        .extracting(Silhouette::clusters)
        .containsExactly(2, 3, 4, 5);
  }

  @Test
  void theSilhouetteMatchesAHandCalculation() {
    var line = List.of(new Position(0, 0), new Position(2, 0), new Position(10, 0));

    // (10 − 2) / 10, (8 − 2) / 8, and 0 for the point that is alone.
    assertThat(Silhouette.of(line, List.of(0, 0, 1)).mean())
        .isCloseTo((0.8 + 0.75) / 3, within(1e-12));
  }

  @Test
  void noneOneAndTwoCandidatesAreAllDelivered() {
    assertThat(select(4, List.of()).representatives()).isEmpty();
    assertThat(select(4, List.of(at(1, 1, 2))).representatives()).hasSize(1);
    assertThat(select(4, List.of(at(1, 1, 2), at(5, 5, 1))).representatives()).hasSize(2);
  }

  @Test
  void coincidentCandidatesAreOneSolution() {
    assertThat(select(4, List.of(at(3, 3, 3), at(3, 3, 2), at(3, 3, 1))).representatives())
        .containsExactly(at(3, 3, 3));
  }

  @Test
  void oneClusterIsTheSingleSolutionBaseline() {
    assertThat(select(1, List.of(at(1, 1, 2), at(50, 50, 1))).representatives())
        .containsExactly(at(1, 1, 2));
  }

  @Property(seed = "6", tries = 200)
  void theBestComesFirstAndNoPlaceIsDeliveredTwice(@ForAll long seed) {
    Random random = new Random(seed);
    List<Candidate> candidates =
        IntStream.range(0, 1 + random.nextInt(20))
            .mapToObj(rank -> at(random.nextInt(4), random.nextInt(3), -rank))
            .toList();

    List<Candidate> chosen = select(6, candidates).representatives();

    assertThat(chosen).startsWith(candidates.get(0)).hasSizeLessThanOrEqualTo(6);
    assertThat(chosen).isSortedAccordingTo(comparingDouble(Candidate::npv).reversed());
    assertThat(chosen).extracting(Candidate::design).doesNotHaveDuplicates();
  }

  @Test
  void theTopShareCountsDistinctDesignsAndRoundsUp() {
    Shortlist shortlist = Shortlist.keeping(SelectionSettings.MAX_CANDIDATES);
    for (int n = 1; n <= 100; n++) {
      shortlist = shortlist.with(at(n, 1, n)).with(at(n, 1, n));
    }

    assertThat(shortlist.top(0.07)).hasSize(7).startsWith(at(100, 1, 100)).endsWith(at(94, 1, 94));
    assertThat(shortlist.top(0.001)).containsExactly(at(100, 1, 100));
  }

  @Test
  void aShortlistKeepsOnlyItsBest() {
    Shortlist shortlist = Shortlist.keeping(SelectionSettings.MAX_CANDIDATES);
    for (int n = 1; n <= 600; n++) {
      shortlist = shortlist.with(at(n, 1, n));
    }

    assertThat(shortlist.top(1)).hasSize(500).endsWith(at(101, 1, 101));
    assertThat(shortlist.top(0.5)).hasSize(300);
  }
}
