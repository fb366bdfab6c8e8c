package welltree.dashboard.api;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import org.apache.pekko.http.javadsl.model.ContentTypes;
import org.apache.pekko.http.javadsl.model.HttpEntities;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.javadsl.model.MediaTypes;
import org.apache.pekko.http.javadsl.model.headers.RawHeader;
import org.apache.pekko.stream.javadsl.StreamConverters;
import org.jspecify.annotations.Nullable;
import welltree.bridge.model.Reservoir;
import welltree.dashboard.figures.Drainage;
import welltree.dashboard.figures.DrainageRuns;
import welltree.dashboard.map.FieldMap;
import welltree.dashboard.page.Page;
import welltree.dashboard.page.Updates;
import welltree.files.folder.StudyFolder;

/** What the server keeps and makes for the page. */
final class Dashboard {
  private final StudyFolder folder;
  private final LiveStudy window;
  private final HandoverRequests handover;
  private final Map<DrainageRuns.Subject, Drainage> drainage = new HashMap<>();
  private @Nullable FieldMap map;
  private @Nullable DrainageRuns runs;
  private volatile boolean awaitingResume;

  Dashboard(StudyFolder folder, LiveStudy window) {
    this.folder = folder;
    this.window = window;
    this.handover = new HandoverRequests(folder, window);
  }

  /** No other site may frame it, or a click there could be made to land on a button here. */
  static HttpResponse page() {
    return HttpResponse.create()
        .withEntity(ContentTypes.TEXT_HTML_UTF8, Page.live())
        .addHeader(RawHeader.create("Content-Security-Policy", "frame-ancestors 'none'"))
        .addHeader(RawHeader.create("Cache-Control", "no-store"));
  }

  /** For one more open page. */
  EventStreams.Poll updates() {
    Updates updates = new Updates(folder);
    return last -> window.look((view, results) -> updates.next(view, results, last));
  }

  synchronized FieldMap map() {
    if (map == null) {
      map = FieldMap.of(Reservoir.read(folder.deckFile()));
    }
    return map;
  }

  /** One run at a time, so that open pages take at most one core from the study. */
  Drainage drainage(String id) throws InterruptedException {
    DrainageRuns.Subject plan = window.look((view, results) -> DrainageRuns.Subject.of(view, id));
    synchronized (drainage) {
      Drainage known = drainage.get(plan);
      if (known == null) {
        if (runs == null) {
          runs =
              new DrainageRuns(
                  Reservoir.read(folder.deckFile()),
                  folder.paths().deck(),
                  DrainageRuns.USUAL_TIME_LIMIT);
        }
        known = runs.of(plan);
        drainage.put(plan, known);
      }
      return known;
    }
  }

  HandoverRequests handover() {
    return handover;
  }

  HttpResponse deck(String id) throws IOException {
    InputStream zip = DeckZip.open(folder, id);
    return HttpResponse.create()
        .withEntity(
            HttpEntities.createChunked(
                MediaTypes.APPLICATION_ZIP.toContentType(),
                StreamConverters.fromInputStream(() -> zip)));
  }

  /** Whether the last pause came from the page, whose Resume needs this process to stay. */
  boolean isAwaitingResume() {
    return awaitingResume;
  }

  void setAwaitingResume(boolean awaiting) {
    awaitingResume = awaiting;
  }
}
