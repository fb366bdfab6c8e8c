package welltree.actors.tree;

/** Reaches entities, wherever they live. An entity's id is its {@link StreamIds persistence id}. */
public interface Entities {
  <C> void tell(EntityType<C> type, String id, C command);
}
