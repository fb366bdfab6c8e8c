package welltree.engine.field;

/** What a well is for. An injector injects water, unless its {@link ControlMode} is gas. */
public enum Role {
  INJECTOR,
  PRODUCER
}
