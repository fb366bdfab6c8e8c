package welltree.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import welltree.engine.optimize.Point;

/**
 * How far a branch has come: all that is needed to carry on with it.
 *
 * @param simulations how many it has asked for, whether they were run, reused or failed
 * @param startNpv of its first design; null until that has a value
 * @param revision of the simulator that all of its values come from
 * @param carriedOver its best designs from before a {@linkplain Search#restart restart}, until they
 *     have been valued again
 */
public record Progress(
    int batches,
    long simulations,
    @Nullable Double startNpv,
    List<Track> tracks,
    String revision,
    List<CarriedOver> carriedOver) {

  /** A design, as a point in the space of the track that found it. */
  public record CarriedOver(int track, Point point) {}

  public Progress {
    tracks = List.copyOf(tracks);
    carriedOver = List.copyOf(carriedOver);
  }

  /** The state after one batch, whose trials are in the order proposed. */
  public Progress after(List<Trial> trials) {
    if (!carriedOver.isEmpty()) {
      // No optimizer proposed these, and the budget has paid for them once.
      return new Progress(
          batches + 1, simulations, null, tracks(trials, Track::shortlisting), revision, List.of());
    }
    Double start = startNpv;
    if (batches == 0 && trials.get(0) instanceof Trial.Valued first) {
      start = first.valuation().npv();
    }
    long asked = trials.stream().mapToLong(trial -> trial.simulations().size()).sum();
    return new Progress(
        batches + 1, simulations + asked, start, tracks(trials, Track::after), revision, List.of());
  }

  private List<Track> tracks(List<Trial> trials, BiFunction<Track, List<Trial>, Track> update) {
    List<Track> updated = new ArrayList<>(tracks);
    trials.stream()
        .collect(Collectors.groupingBy(Trial::track))
        .forEach((track, own) -> updated.set(track, update.apply(tracks.get(track), own)));
    return updated;
  }
}
