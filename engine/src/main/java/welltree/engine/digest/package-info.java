/** Names things by their content, the same on every machine and in every release. */
@NullMarked
package welltree.engine.digest;

import org.jspecify.annotations.NullMarked;
