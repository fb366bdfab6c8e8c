package welltree.builtin.schedule;

/** Whether a well may flow. */
public enum WellStatus {
  OPEN,
  /** Nothing passes the wellhead, but layers may feed one another through the well. */
  STOPPED,
  /** Sealed from the reservoir. */
  SHUT
}
