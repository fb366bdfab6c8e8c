package welltree.persistence.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import welltree.engine.optimize.CmaEs;
import welltree.engine.optimize.OptimizerSettings;
import welltree.engine.simulation.Production;
import welltree.persistence.simulation.SimulationEvent;

class UpcastTest {
  private static final Path FAILURE =
      Path.of("src/test/golden/format-1/values/attempt-failed.1.cbor");
  private static final ObjectMapper CURRENT = StoredForm.mapper(List.of());

  @Test
  void aFailureOfFormat1IsNotPermanent() throws IOException {
    var failure =
        (SimulationEvent.AttemptFailed)
            StoredForm.read(StoredType.parse("attempt-failed"), Files.readAllBytes(FAILURE));

    assertThat(failure.permanent()).isFalse();
    assertThat(failure.reason()).isNotEmpty();
  }

  @Test
  void aComponentThatIsMissingWithoutAnUpcastIsAnError() {
    StoredType current = StoredForm.typeOf(SimulationEvent.AttemptFailed.class);

    assertThatThrownBy(() -> StoredForm.read(current, Files.readAllBytes(FAILURE)))
        .hasMessageContaining("permanent");
  }

  @Test
  void aValueOfALaterFormatIsRefused() {
    assertThatThrownBy(
            () ->
                StoredForm.read(StoredType.parse("attempt-failed#99"), Files.readAllBytes(FAILURE)))
        .hasMessageContaining("does not know the stored type attempt-failed#99");
  }

  @Test
  void upcastsReachASubtypeAndApplyInOrder() throws IOException {
    byte[] old = CURRENT.writeValueAsBytes(Map.of("type", "cma-es", "size", 4));
    var renaming =
        new Upcast(
            2,
            CmaEs.Settings.class,
            json -> ((ObjectNode) json).set("population", ((ObjectNode) json).remove("size")));
    var doubling =
        new Upcast(
            3,
            CmaEs.Settings.class,
            json -> ((ObjectNode) json).put("population", 2 * json.get("population").asInt()));
    ObjectMapper mapper =
        StoredForm.mapper(
            List.of(renaming, doubling, Upcast.adding(3, CmaEs.Settings.class, "spread", 0.1)));

    assertThat(mapper.readValue(old, OptimizerSettings.class))
        .isEqualTo(new CmaEs.Settings(8, 0.1));
  }

  @Test
  void aRecordThatIsStoredAsAnArrayGainsAComponentAtItsEnd() throws IOException {
    Production production = new Production(List.of(new Production.Totals(1, 2, 3, 4, 5)));
    ObjectNode old = CURRENT.valueToTree(production);
    ArrayNode totals = CURRENT.valueToTree(production.atHorizon());
    totals.remove(totals.size() - 1);
    old.put("steps", NumberTable.pack(CURRENT.createArrayNode().add(totals)));
    ObjectMapper mapper =
        StoredForm.mapper(List.of(Upcast.adding(2, Production.Totals.class, "last", null)));

    assertThat(mapper.treeToValue(old, Production.class)).isEqualTo(production);
  }
}
