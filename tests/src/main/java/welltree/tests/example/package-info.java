/** How a program uses welltree as a library. */
@NullMarked
package welltree.tests.example;

import org.jspecify.annotations.NullMarked;
