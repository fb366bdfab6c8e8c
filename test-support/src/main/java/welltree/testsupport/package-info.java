/** Shared by the tests of every module. */
@NullMarked
package welltree.testsupport;

import org.jspecify.annotations.NullMarked;
