package welltree.actors.wire;

/** Marks a message that may be sent to another node. Such messages are never stored. */
public interface WireMessage {}
