/** Joins nodes into a cluster: credentials, the wire format, membership and sharding. */
@NullMarked
package welltree.actors.cluster;

import org.jspecify.annotations.NullMarked;
