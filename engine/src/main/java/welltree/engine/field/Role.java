package welltree.engine.field;

/** What a well is for. Injectors inject water. */
public enum Role {
  INJECTOR,
  PRODUCER
}
