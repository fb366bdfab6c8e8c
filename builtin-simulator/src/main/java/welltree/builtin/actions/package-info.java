/** What ACTIONX and UDQ say: conditions and expressions over summary vectors. */
@NullMarked
package welltree.builtin.actions;

import org.jspecify.annotations.NullMarked;
