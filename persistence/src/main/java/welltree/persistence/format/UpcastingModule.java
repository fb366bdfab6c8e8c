package welltree.persistence.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.util.List;

/** Has Jackson apply upcasts to each record as it comes to it. */
final class UpcastingModule extends SimpleModule {
  /** Takes the upcasts that the values to be read lack, the oldest first. */
  UpcastingModule(List<Upcast> upcasts) {
    setDeserializerModifier(
        new BeanDeserializerModifier() {
          @Override
          public JsonDeserializer<?> modifyDeserializer(
              DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> plain) {
            List<Upcast> own =
                upcasts.stream().filter(upcast -> upcast.type() == bean.getBeanClass()).toList();
            return own.isEmpty() ? plain : new UpcastingDeserializer(plain, own);
          }
        });
  }

  private static final class UpcastingDeserializer extends DelegatingDeserializer {
    private final List<Upcast> upcasts;

    UpcastingDeserializer(JsonDeserializer<?> plain, List<Upcast> upcasts) {
      super(plain);
      this.upcasts = upcasts;
    }

    @Override
    protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> plain) {
      return new UpcastingDeserializer(plain, upcasts);
    }

    @Override
    public Object deserialize(JsonParser stored, DeserializationContext context)
        throws IOException {
      JsonNode tree = context.readTree(stored);
      upcasts.forEach(upcast -> upcast.edit().accept(tree));
      try (JsonParser current = tree.traverse(stored.getCodec())) {
        current.nextToken();
        return super.deserialize(current, context);
      }
    }
  }
}
