package welltree.persistence.format;

/** The persistence id under which each entity's events are kept. */
public final class StreamIds {
  private StreamIds() {}

  public static String study(String studyId) {
    return "study|" + studyId;
  }

  public static String branch(String studyId, String branch) {
    return "branch|" + studyId + "|" + branch;
  }

  public static String simulation(String studyId, String key) {
    return "simulation|" + studyId + "|" + key;
  }
}
