package welltree.persistence.format;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import welltree.engine.simulation.Production;

/** Has Jackson store the steps of a {@link Production} as a {@link NumberTable}. */
interface PackedProfile {
  @JsonSerialize(using = Packer.class)
  @JsonDeserialize(using = Unpacker.class)
  List<Production.Totals> steps();

  @JsonSerialize(contentUsing = Packer.class)
  @JsonDeserialize(contentUsing = Unpacker.class)
  Map<String, List<Production.Totals>> wellSteps();

  final class Packer extends JsonSerializer<List<Production.Totals>> {
    @Override
    public void serialize(
        List<Production.Totals> steps, JsonGenerator out, SerializerProvider provider)
        throws IOException {
      out.writeBinary(NumberTable.pack(((ObjectMapper) out.getCodec()).valueToTree(steps)));
    }
  }

  /** Format 1 stored the rows as they are. Either way, upcasts see each row as an array. */
  final class Unpacker extends JsonDeserializer<List<Production.Totals>> {
    @Override
    public List<Production.Totals> deserialize(JsonParser in, DeserializationContext context)
        throws IOException {
      JsonNode stored = context.readTree(in);
      JsonNode rows = stored.isBinary() ? NumberTable.unpack(stored.binaryValue()) : stored;
      return List.of(context.readTreeAsValue(rows, Production.Totals[].class));
    }
  }
}
