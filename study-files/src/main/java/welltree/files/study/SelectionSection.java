package welltree.files.study;

import welltree.engine.select.SelectionSettings;
import welltree.files.document.DocumentNode;

/** Reads {@code selection}. */
final class SelectionSection {
  private static final int MOST_CLUSTERS = 50;

  private SelectionSection() {}

  static SelectionSettings read(DocumentNode selection) {
    SelectionSettings usual = SelectionSettings.DEFAULT;
    return new SelectionSettings(
        selection.get("top").optional(Values::share).orElse(usual.top()),
        selection.get("max-clusters").integer(1, MOST_CLUSTERS, usual.maxClusters()),
        selection.get("match-roles").flag(usual.matchRoles()),
        selection.get("fallback-radius").optional(Values::cells).orElse(usual.fallbackRadius()),
        selection.get("max-loss").optional(Values::shareOrNone).orElse(null));
  }
}
