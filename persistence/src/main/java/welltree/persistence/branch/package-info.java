/** What is stored of one branch's search. */
@NullMarked
package welltree.persistence.branch;

import org.jspecify.annotations.NullMarked;
