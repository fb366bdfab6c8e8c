/** What is stored of a study: its tree, its base case and its verification. */
@NullMarked
package welltree.persistence.study;

import org.jspecify.annotations.NullMarked;
