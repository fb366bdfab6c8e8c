package welltree.dashboard.figures;

import java.util.List;
import org.jspecify.annotations.Nullable;
import welltree.dashboard.map.FieldMap;

/**
 * The oil that a plan leaves, over the realizations.
 *
 * @param done how many of the {@code realizations} have been run
 * @param layers P90, P50 and P10; none until all have
 * @param leftOut what the built-in simulator does not model in these decks
 * @param error why the next could not be run; null if it could
 */
public record OilRange(
    int done,
    int realizations,
    List<FieldMap.Layer> layers,
    List<String> leftOut,
    @Nullable String error) {}
