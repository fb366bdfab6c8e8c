package welltree.bridge.wells;

import org.jspecify.annotations.Nullable;

/**
 * The widest limits under which a deck runs a well, in SI; null where it gives none.
 *
 * @param rate the largest rate of water injected, or of liquid, oil or water produced, but no more
 *     than its groups allow
 * @param bhp the highest of an injector, the lowest of a producer
 */
public record Limits(@Nullable Double rate, @Nullable Double bhp, @Nullable Double maxWaterCut) {}
