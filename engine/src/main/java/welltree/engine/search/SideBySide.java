package welltree.engine.search;

import java.util.ArrayList;
import java.util.List;
import welltree.engine.decision.SearchSpace;
import welltree.engine.design.Design;
import welltree.engine.optimize.Point;
import welltree.engine.select.SelectionSettings;

/** A fixed number of starts, with equal parts of the budget. */
record SideBySide(Assignment assignment, SearchSpace space, int starts) implements LevelSearch {
  @Override
  public List<Track> tracks() {
    Task task = assignment.task();
    Point own = space.encode(task.start());
    Design warm = task.warmStart();
    int capacity = Math.max(1, SelectionSettings.MAX_CANDIDATES / starts);
    int iterations = assignment.iterations();
    List<Track> tracks = new ArrayList<>();
    // After a warm start the parent is still tried, so that the branch delivers nothing worse.
    tracks.add(
        warm == null
            ? Track.of(null, assignment.optimizerAt(own, iterations), capacity)
            : Track.of(own, assignment.optimizerAt(space.encode(warm), iterations), capacity));
    for (Point other : otherStarts(starts - 1)) {
      tracks.add(Track.of(null, assignment.optimizerAt(other, iterations), capacity));
    }
    return tracks;
  }
}
