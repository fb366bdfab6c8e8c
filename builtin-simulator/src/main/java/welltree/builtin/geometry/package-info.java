/**
 * From a deck's cell corners and rock to pore volumes, transmissibilities and connection factors.
 */
@NullMarked
package welltree.builtin.geometry;

import org.jspecify.annotations.NullMarked;
