package welltree.engine.drilling;

/** When a rig drills a well, in seconds from the plan's start. The well opens at the end. */
public record DrillingJob(String well, String rig, double start, double end) {}
