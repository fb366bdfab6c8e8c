package welltree.dashboard.page;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import welltree.dashboard.figures.Drainage;
import welltree.dashboard.figures.FailedRuns;
import welltree.dashboard.figures.OilRange;
import welltree.dashboard.figures.Plans;
import welltree.dashboard.figures.Trace;
import welltree.dashboard.map.FieldMap;
import welltree.files.driller.WellSheet;
import welltree.files.results.StudyResults;

/**
 * What the page is told. What is null here is left out, and stays as the page has it.
 *
 * @param folder the study's, for the commands that the page suggests
 * @param drainage by plan, of those that a report shows in detail
 * @param wellSheets by plan
 * @param oilRanges by plan, of those that a report has run on every realization
 * @param written when a report was made
 * @param ended true in the last update of a process that is ending
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Update(
    String folder,
    StudyResults results,
    @Nullable Plans plans,
    @Nullable Map<String, Trace> traces,
    @Nullable FailedRuns failures,
    @Nullable FieldMap map,
    @Nullable Map<String, Drainage> drainage,
    @Nullable Map<String, List<WellSheet>> wellSheets,
    @Nullable Map<String, OilRange> oilRanges,
    @Nullable String written,
    @Nullable Boolean ended) {}
