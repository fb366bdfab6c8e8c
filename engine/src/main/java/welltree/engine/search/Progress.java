package welltree.engine.search;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.engine.optimize.Point;

/**
 * How far a branch has come: all that is needed to carry on with it.
 *
 * @param simulations how many its finished batches asked for, whether run, reused or failed
 * @param startNpv the score of its first design; null until that has a value
 * @param revision of the simulator that all of its values come from
 * @param carriedOver its best designs from before a {@linkplain Search#restart restart}, until they
 *     have been valued again
 * @param inFlight the batches that have been proposed and not yet taken in, the oldest first
 * @param surveying whether this is the {@linkplain Assignment#survey survey}, whose values and
 *     simulations are all the screen's
 */
public record Progress(
    int batches,
    long simulations,
    @Nullable Double startNpv,
    List<Track> tracks,
    String revision,
    List<CarriedOver> carriedOver,
    List<ProposedBatch> inFlight,
    ScreenHistory screen,
    Plateau plateau,
    boolean surveying) {

  /** A design, as a point in the space of the track that found it. */
  public record CarriedOver(int track, Point point) {}

  public Progress {
    tracks = List.copyOf(tracks);
    carriedOver = List.copyOf(carriedOver);
    inFlight = List.copyOf(inFlight);
  }

  /** Before any batch. */
  public static Progress of(List<Track> tracks, String revision) {
    return beginning(tracks, revision, ScreenHistory.NONE, false);
  }

  static Progress ofSurvey(List<Track> tracks, String revision) {
    return beginning(tracks, revision, ScreenHistory.NONE, true);
  }

  /** Before any batch on the real simulator. The survey has spent a part of the screen's budget. */
  Progress afterSurvey(List<Track> next) {
    return beginning(next, revision, ScreenHistory.ofRuns(simulations), false);
  }

  private static Progress beginning(
      List<Track> tracks, String revision, ScreenHistory screen, boolean surveying) {
    return new Progress(
        0, 0, null, tracks, revision, List.of(), List.of(), screen, Plateau.UNKNOWN, surveying);
  }

  /** The state with more batches in flight. */
  public Progress proposing(List<ProposedBatch> more) {
    Progress ahead = this;
    for (ProposedBatch batch : more) {
      ahead = ahead.proposing(batch);
    }
    return ahead;
  }

  Progress proposing(ProposedBatch batch) {
    ScreenHistory.Verdict verdict = batch.screenDropped();
    return new Progress(
        batches,
        simulations,
        startNpv,
        Stream.concat(tracks.stream(), batch.newTracks().stream()).toList(),
        revision,
        carriedOver,
        Stream.concat(inFlight.stream(), Stream.of(batch)).toList(),
        verdict == null ? screen : screen.droppedFor(verdict),
        batch.groups().stream().anyMatch(ProposalGroup::leavesPlateau) ? Plateau.PAST : plateau,
        surveying);
  }

  /** The state after its oldest batch, whose trials are in the order proposed. */
  public Progress after(List<Trial> trials, ScreenResults screened) {
    // No optimizer proposed the designs that are carried over, and the budget has paid for them.
    boolean proposed = carriedOver.isEmpty();
    Map<Integer, List<Trial>> byTrack = trials.stream().collect(groupingBy(Trial::track));
    List<Track> updated = new ArrayList<>(tracks);
    byTrack.forEach(
        (track, own) ->
            updated.set(
                track,
                proposed
                    ? tracks.get(track).after(own, oldestGroupOf(track))
                    : tracks.get(track).shortlisting(own)));
    Double start = startNpv;
    if (batches == 0 && trials.get(0) instanceof Trial.Valued first) {
      start = first.valuation().score();
    }
    long asked = trials.stream().mapToLong(trial -> trial.simulations().size()).sum();
    return new Progress(
        batches + 1,
        simulations + (proposed ? asked : 0),
        start,
        updated,
        revision,
        List.of(),
        inFlight.stream().skip(1).toList(),
        screen.after(screened),
        plateau.after(byTrack.getOrDefault(0, List.of())),
        surveying);
  }

  /** The number of the batch to be proposed next, from 0. */
  int nextBatch() {
    return batches + inFlight.size();
  }

  Stream<ProposalGroup> groupsInFlight() {
    return inFlight.stream().flatMap(batch -> batch.groups().stream());
  }

  /** Format 1 did not journal proposals. All of its groups were plain ones. */
  private ProposalGroup oldestGroupOf(int track) {
    return groupsInFlight()
        .filter(group -> group.isOf(track))
        .findFirst()
        .orElseGet(() -> ProposalGroup.plain(List.of()));
  }
}
