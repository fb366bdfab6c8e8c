package welltree.bridge.wells;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;

/**
 * The {@link Setting}s of a well, a group or the field. Immutable, and equal if their values are.
 */
public final class Settings {
  public static final Settings NONE = new Settings(Map.of(), Map.of());

  private final Map<String, Object> values;
  private final Map<String, DeckRecord> sources;

  private Settings(Map<String, Object> values, Map<String, DeckRecord> sources) {
    this.values = values;
    this.sources = sources;
  }

  @SuppressWarnings("unchecked") // Only with() puts values in, and takes those of the right type.
  public <T> T get(Setting<T> setting) {
    return (T) values.getOrDefault(setting.name(), setting.byDefault());
  }

  /** The record that last gave a setting or a keyword: to name its line, or to write it again. */
  public Optional<DeckRecord> sourceOf(String name) {
    return Optional.ofNullable(sources.get(name));
  }

  /** Whether two differ in nothing but one setting. */
  public boolean equalsBut(Setting<?> setting, Settings other) {
    return put(values, setting.name(), setting.byDefault())
        .equals(put(other.values, setting.name(), setting.byDefault()));
  }

  <T> Settings with(Setting<T> setting, T value, DeckRecord source) {
    return new Settings(put(values, setting.name(), value), put(sources, setting.name(), source));
  }

  /** With a record whose items nothing reads. */
  Settings noting(DeckRecord record) {
    return new Settings(values, put(sources, record.keyword(), record));
  }

  static <V> Map<String, V> put(Map<String, V> map, String key, V value) {
    Map<String, V> changed = new LinkedHashMap<>(map);
    changed.put(key, value);
    return Collections.unmodifiableMap(changed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings settings && values.equals(settings.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }
}
