/** A running node, alone or in a cluster, and the calls by which programs drive its studies. */
@NullMarked
package welltree.actors.node;

import org.jspecify.annotations.NullMarked;
