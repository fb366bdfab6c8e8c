/**
 * The actors that grow a study's tree. Each repeats its requests until they are answered and treats
 * a repeated request as harmless, so that no lost message, node or database needs a recovery path
 * of its own.
 */
@NullMarked
package welltree.actors.tree;

import org.jspecify.annotations.NullMarked;
