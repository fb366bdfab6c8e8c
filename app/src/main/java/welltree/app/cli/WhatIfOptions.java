package welltree.app.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import welltree.dashboard.api.BranchRequest;
import welltree.engine.field.Column;
import welltree.engine.input.BadInputException;
import welltree.files.folder.StudyFolder;
import welltree.files.study.DesignFile;
import welltree.files.study.LoadedStudy;

/** The options that put a what-if. */
final class WhatIfOptions {
  private static final String INDEX = "\\s*(\\d{1,9})\\s*";
  private static final Pattern CIRCLE =
      Pattern.compile(INDEX + "," + INDEX + ",\\s*(\\d+(?:\\.\\d+)?)\\s*");
  private static final Pattern PIN = Pattern.compile("([^@]+)(?:@" + INDEX + "," + INDEX + ")?");

  @Option(
      names = "--from",
      required = true,
      paramLabel = "ID",
      description = "The solution to start from: its id, best or base.")
  private String from;

  @Option(
      names = "--avoid",
      paramLabel = "I,J,RADIUS",
      description = "A circle, in cells, that no well may enter. Repeatable.")
  private List<String> avoid = new ArrayList<>();

  @Option(
      names = "--fix",
      paramLabel = "WELL[@I,J]",
      description = "Keep a well where it is, or in this column. Repeatable.")
  private List<String> fix = new ArrayList<>();

  @Option(names = "--drop", paramLabel = "WELL", description = "Do without a well. Repeatable.")
  private List<String> drop = new ArrayList<>();

  @Option(
      names = "--drilled",
      paramLabel = "WELL",
      description = "A well that is in the ground: it keeps its place and its turn. Repeatable.")
  private List<String> drilled = new ArrayList<>();

  @Option(
      names = "--as-of",
      paramLabel = "DATE",
      description =
          "What the plan did before this date has happened, and stays. Default: the day on which the last --drilled well opened.")
  private @Nullable String asOf;

  @Option(
      names = "--design",
      paramLabel = "FILE",
      description = "Start from this design in place of the solution's.")
  private @Nullable Path design;

  @Mixin private SetOption set;

  BranchRequest request(StudyFolder folder) {
    return new BranchRequest(
        UUID.randomUUID().toString(),
        from,
        avoid.stream().map(WhatIfOptions::circle).toList(),
        fix.stream().map(WhatIfOptions::pin).toList(),
        drop,
        drilled,
        asOf,
        design == null ? null : design(design, folder),
        set.overrides());
  }

  /** Read here, so that an error can name the file and its line. */
  private static JsonNode design(Path file, StudyFolder folder) {
    LoadedStudy loaded = folder.load(List.of());
    return DesignFile.of(DesignFile.read(file, loaded), loaded.study());
  }

  private static BranchRequest.Circle circle(String text) {
    Matcher parts = CIRCLE.matcher(text);
    if (!parts.matches()) {
      throw new BadInputException(
          "--avoid " + text + " is not I,J,RADIUS in cells, such as 16,43,4.");
    }
    return new BranchRequest.Circle(
        Integer.parseInt(parts.group(1)),
        Integer.parseInt(parts.group(2)),
        Double.parseDouble(parts.group(3)));
  }

  private static BranchRequest.Pin pin(String text) {
    Matcher parts = PIN.matcher(text);
    if (!parts.matches()) {
      throw new BadInputException(
          "--fix " + text + " is not WELL or WELL@I,J, such as PROD1@16,43.");
    }
    return new BranchRequest.Pin(
        parts.group(1),
        parts.group(2) == null
            ? null
            : new Column(Integer.parseInt(parts.group(2)), Integer.parseInt(parts.group(3))));
  }
}
