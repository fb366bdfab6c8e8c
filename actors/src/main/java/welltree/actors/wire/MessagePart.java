package welltree.actors.wire;

/**
 * A piece of a message that is too large for one frame.
 *
 * @param message a random number that all its parts share
 * @param position from 0
 */
@SuppressWarnings("ArrayRecordComponent") // Read once and never compared.
public record MessagePart(long message, int position, int parts, byte[] bytes)
    implements WireMessage {}
