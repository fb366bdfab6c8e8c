package welltree.builtin.blackoil.solver;
public final class Tune {
  static final java.lang.management.ThreadMXBean B = java.lang.management.ManagementFactory.getThreadMXBean();
  public static final int LOG = (int) of("log", 0);
  public static final long[] count = new long[10], nanos = new long[10], calls = new long[10];
  public static double of(String n, double d) { return Double.parseDouble(System.getProperty(n, "" + d)); }
  public static long now() { return B.getCurrentThreadCpuTime(); }
  static void time(int k, long t0) { nanos[k] += now() - t0; calls[k]++; }
}
