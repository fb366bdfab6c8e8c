/** Runs studies from a Java program. This package is public: later releases keep what it offers. */
@NullMarked
package welltree.app.library;

import org.jspecify.annotations.NullMarked;
