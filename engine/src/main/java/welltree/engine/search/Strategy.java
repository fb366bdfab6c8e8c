package welltree.engine.search;

import static java.util.Comparator.comparingInt;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import welltree.engine.optimize.Optimizer;
import welltree.engine.optimize.Point;

/** How a branch spreads its budget over tracks. */
interface Strategy {
  /**
   * What a branch's progress does not say by itself.
   *
   * @param spent the share of the budget that is used up or in flight
   * @param screened whether a screen chooses the designs that are simulated
   * @param busy the tracks that have designs in flight
   */
  record Outlook(double spent, boolean screened, Set<Integer> busy) {}

  /** The first begins with the branch's own start, if that is among the designs sought. */
  List<Track> tracks();

  SearchSpace space(int track);

  /** A new optimizer for a track that has run before. */
  Optimizer optimizerAt(int track, Point start, int iterations);

  /** Tracks to begin now, at their openings, in view of what the others have found. */
  default List<Track> newTracks(Progress progress, Outlook outlook) {
    return List.of();
  }

  /** The tracks to ask next, the most deserving first. By default all are kept level. */
  default List<Integer> due(Progress progress, Outlook outlook) {
    List<Track> tracks = progress.tracks();
    return IntStream.range(0, tracks.size())
        .boxed()
        .sorted(comparingInt(index -> tracks.get(index).iterations()))
        .toList();
  }
}
