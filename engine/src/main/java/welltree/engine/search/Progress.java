package welltree.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How far a branch has come: all that is needed to carry on with it.
 *
 * @param simulations how many it has asked for, whether they were run, reused or failed
 * @param startNpv of its first design; null until that has a value
 */
public record Progress(
    int batches, long simulations, @Nullable Double startNpv, List<Track> tracks) {
  public Progress {
    tracks = List.copyOf(tracks);
  }

  /** The state after one batch, whose trials are in the order proposed. */
  public Progress after(List<Trial> trials) {
    List<Track> told = new ArrayList<>(tracks);
    trials.stream()
        .collect(Collectors.groupingBy(Trial::track))
        .forEach((track, own) -> told.set(track, tracks.get(track).after(own)));
    Double start = startNpv;
    if (batches == 0 && trials.get(0) instanceof Trial.Valued first) {
      start = first.valuation().npv();
    }
    long asked = trials.stream().mapToLong(trial -> trial.simulations().size()).sum();
    return new Progress(batches + 1, simulations + asked, start, told);
  }
}
