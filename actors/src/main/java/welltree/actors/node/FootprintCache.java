package welltree.actors.node;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.DispatcherSelector;
import welltree.engine.field.Footprint;
import welltree.persistence.journal.Journal;
import welltree.persistence.model.Footprints;

/** Loads each footprint once for all the branches on a head, off their threads. */
final class FootprintCache implements Function<String, CompletionStage<Footprint>> {
  private final Footprints stored;
  private final Executor blocking;
  private final Map<String, Footprint> loaded = new ConcurrentHashMap<>();

  FootprintCache(Journal journal, ActorSystem<?> system) {
    this.stored = new Footprints(journal);
    this.blocking = system.dispatchers().lookup(DispatcherSelector.blocking());
  }

  @Override
  public CompletionStage<Footprint> apply(String name) {
    return CompletableFuture.supplyAsync(
        () -> loaded.computeIfAbsent(name, stored::load), blocking);
  }
}
