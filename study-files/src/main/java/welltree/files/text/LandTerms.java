package welltree.files.text;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import welltree.engine.design.Land;
import welltree.engine.geometry.Region;

/** Where on the map a study's wells may lie, in words. */
final class LandTerms {
  private LandTerms() {}

  /** A phrase for each rule that the study has. */
  static List<String> of(Land land, DeckUnits units) {
    List<String> terms = new ArrayList<>();
    land.hazards().forEach(region -> terms.add("outside " + inWords(region)));
    if (land.within() != null) {
      terms.add("within " + inWords(land.within()));
    }
    new TreeMap<>(land.wellsWithin())
        .forEach((well, region) -> terms.add(well + " within " + inWords(region)));
    if (land.faults().distance() > 0) {
      terms.add("at least " + units.length(land.faults().distance()) + " from faults");
    }
    if (!land.oldWells().isEmpty()) {
      terms.add("clear of " + Formats.count(land.oldWells().size(), "well") + " of the deck");
    }
    return terms;
  }

  private static String inWords(Region region) {
    int parts = region.outlines().size();
    int holes = region.outlines().stream().mapToInt(outline -> outline.rings().size() - 1).sum();
    String withHoles = holes == 0 ? "" : " with " + Formats.count(holes, "hole");
    return region.name()
        + (parts + holes == 1 ? "" : " (" + Formats.count(parts, "polygon") + withHoles + ")");
  }
}
