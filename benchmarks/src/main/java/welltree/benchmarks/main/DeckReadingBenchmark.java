package welltree.benchmarks.main;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import welltree.bridge.model.Reservoir;
import welltree.tests.harness.Jvms;

/**
 * Reads corner-point decks of 1.25 and 5 million cells in which every value is written out, each in
 * a new JVM, and shows that time and memory grow no faster than the deck.
 */
public final class DeckReadingBenchmark {
  private static final int NX = 250;
  private static final int NY = 200;
  private static final int LAYERS = 100;
  private static final String HEAP = "-Xmx1g";

  private record Cost(double seconds, double cpuSeconds, double megabytes) {}

  private DeckReadingBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    System.out.println(
        "     cells  deck MB  seconds  CPU seconds  peak resident MB (" + HEAP + ")");
    Cost quarter = measure(LAYERS / 4);
    Cost whole = measure(LAYERS);
    System.out.printf(
        Locale.ROOT,
        "4 times the cells: %.1f times the CPU time, %.1f times the memory%n",
        whole.cpuSeconds() / quarter.cpuSeconds(),
        whole.megabytes() / quarter.megabytes());
  }

  private static Cost measure(int layers) throws IOException, InterruptedException {
    Path deck = Files.createTempFile("welltree-benchmark", ".DATA");
    try {
      write(deck, layers);
      List<String> command = new ArrayList<>(Jvms.java(List.of(HEAP), Reading.class));
      command.add(deck.toString());
      Process reader =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      double[] figures =
          reader.inputReader(UTF_8).lines().mapToDouble(Double::parseDouble).toArray();
      int cells = NX * NY * layers;
      if (reader.waitFor() != 0 || (long) figures[0] != cells - cells / 10) {
        throw new IllegalStateException("The deck of " + cells + " cells was not read correctly");
      }
      Cost cost = new Cost(figures[1], figures[2], figures[3]);
      System.out.printf(
          Locale.ROOT,
          "%,10d %8.0f %8.1f %12.1f %17.0f%n",
          cells,
          (double) Files.size(deck) / 1e6,
          cost.seconds(),
          cost.cpuSeconds(),
          cost.megabytes());
      return cost;
    } finally {
      Files.delete(deck);
    }
  }

  /** A dipping grid in which every tenth cell is inactive. */
  private static void write(Path deck, int layers) throws IOException {
    int cells = NX * NY * layers;
    Random random = new Random(1);
    try (Writer out = Files.newBufferedWriter(deck)) {
      out.write("RUNSPEC\nDIMENS\n" + NX + " " + NY + " " + layers + " /\nOIL\nWATER\nGRID\n");
      array(
          out,
          "COORD",
          (NX + 1) * (NY + 1),
          pillar -> {
            String place = 50 * (pillar % (NX + 1)) + " " + 50 * (pillar / (NX + 1));
            return place + " 2000 " + place + " 3000";
          });
      array(
          out,
          "ZCORN",
          8 * cells,
          corner -> {
            int surface = (corner / (4 * NX * NY) + 1) / 2;
            int node = (corner % (2 * NX) + 1) / 2;
            return 2000 + 2 * surface + "." + (100 + 3 * node);
          });
      array(out, "ACTNUM", cells, cell -> cell % 10 == 0 ? "0" : "1");
      for (String fraction : List.of("PORO", "NTG")) {
        array(out, fraction, cells, cell -> "0." + random.nextInt(100_000, 400_000));
      }
      for (String permeability : List.of("PERMX", "PERMY", "PERMZ")) {
        array(out, permeability, cells, cell -> "0." + random.nextInt(100_000, 999_999) + "E+03");
      }
      out.write("MULTIPLY\nPERMZ 0.1 /\n/\nMINPV\n1 /\nREGIONS\n");
      array(out, "SATNUM", cells, cell -> Integer.toString(1 + cell % 3));
    }
  }

  private static void array(Writer out, String keyword, int count, IntFunction<String> item)
      throws IOException {
    out.write(keyword);
    for (int at = 0; at < count; at++) {
      out.write(at % 8 == 0 ? '\n' : ' ');
      out.write(item.apply(at));
    }
    out.write(" /\n");
  }

  /** Reads one deck, and prints its active cells and its {@link Cost}, a figure on each line. */
  static final class Reading {
    private Reading() {}

    public static void main(String[] args) throws IOException {
      long start = System.nanoTime();
      System.out.println(Reservoir.read(Path.of(args[0])).footprint().activeCells());
      System.out.println((double) (System.nanoTime() - start) / 1e9);
      System.out.println(
          (double) ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis()
              / 1e3);
      System.out.println(peakResidentMegabytes());
    }

    private static double peakResidentMegabytes() throws IOException {
      Path status = Path.of("/proc/self/status");
      Matcher peak =
          Pattern.compile("VmHWM:\\s*(\\d+) kB")
              .matcher(Files.exists(status) ? Files.readString(status) : "");
      return peak.find() ? Double.parseDouble(peak.group(1)) * 1024 / 1e6 : Double.NaN;
    }
  }
}
