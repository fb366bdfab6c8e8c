/** What is stored of one simulation. Together they are the study's cache. */
@NullMarked
package welltree.persistence.simulation;

import org.jspecify.annotations.NullMarked;
