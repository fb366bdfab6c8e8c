package welltree.actors.tree;

import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.pekko.actor.typed.ActorRef;
import welltree.actors.work.QueueCommand;
import welltree.engine.field.Footprint;

/**
 * What an entity may use.
 *
 * @param footprints loads a footprint by its name
 * @param passivate asks for an entity to be stopped without losing a message that is on its way
 */
public record ActorServices(
    Entities entities,
    ActorRef<QueueCommand> queue,
    Function<String, CompletionStage<Footprint>> footprints,
    Consumer<ActorRef<?>> passivate) {}
