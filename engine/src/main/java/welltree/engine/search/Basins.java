package welltree.engine.search;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import welltree.engine.decision.SearchSpace;
import welltree.engine.design.Design;
import welltree.engine.optimize.Point;
import welltree.engine.select.Candidate;

/**
 * Tells the tracks of a race apart by where their best designs lie.
 *
 * @param apart the level's {@code min-distance}, within which two designs share a basin
 */
record Basins(List<Track> tracks, SearchSpace space, double apart) {

  /** Lets the better of two layouts go on climbing without coming too near the other. */
  static final double MARGIN = 1.1;

  /** The best tracks, of which no two have their best designs in one basin. The best is first. */
  List<Integer> best(long most) {
    List<Integer> ranked =
        IntStream.range(0, tracks.size())
            .filter(index -> tracks.get(index).best().isPresent())
            .boxed()
            .sorted(comparing(this::bestOf, Candidate.BEST_FIRST))
            .toList();
    List<Integer> basins = new ArrayList<>();
    for (int rank = 0; rank < ranked.size() && basins.size() < most; rank++) {
      Design design = bestOf(ranked.get(rank)).design();
      if (basins.stream().allMatch(better -> separation(design, better) >= apart)) {
        basins.add(ranked.get(rank));
      }
    }
    return basins;
  }

  /** The points that keep a track out of the basins of those that are ahead of it. */
  Predicate<Point> roomFor(int track, int most) {
    Design own = bestOf(track).design();
    Predicate<Design> room = unused -> true;
    for (int better : best(most).stream().takeWhile(other -> other != track).toList()) {
      double least = Math.min(MARGIN * apart, separation(own, better));
      room = room.and(design -> separation(design, better) >= least);
    }
    Predicate<Design> clear = room;
    return point -> clear.test(space.decode(point));
  }

  /** Whether a track is behind another by more than a share of that one's score. */
  boolean lags(int track, int leader, double share) {
    double lead = bestOf(leader).score();
    return lead - bestOf(track).score() > share * Math.abs(lead);
  }

  Candidate bestOf(int track) {
    return tracks.get(track).best().orElseThrow();
  }

  private double separation(Design design, int track) {
    return space.separation(design, bestOf(track).design());
  }
}
