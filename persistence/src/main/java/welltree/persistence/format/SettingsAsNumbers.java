package welltree.persistence.format;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import welltree.engine.field.ControlSetting;

/**
 * Stores a {@link ControlSetting} as one number, since a design has thousands. NaN follows the
 * deck.
 */
final class SettingsAsNumbers extends SimpleModule {
  SettingsAsNumbers() {
    addSerializer(
        ControlSetting.class,
        new JsonSerializer<>() {
          @Override
          public void serialize(
              ControlSetting setting, JsonGenerator out, SerializerProvider unused)
              throws IOException {
            out.writeNumber(setting.orElse(Double.NaN));
          }
        });
    addDeserializer(
        ControlSetting.class,
        new JsonDeserializer<>() {
          @Override
          public ControlSetting deserialize(JsonParser in, DeserializationContext unused)
              throws IOException {
            double value = in.getDoubleValue();
            return Double.isNaN(value)
                ? ControlSetting.AS_IN_DECK
                : new ControlSetting.Target(value);
          }
        });
  }
}
