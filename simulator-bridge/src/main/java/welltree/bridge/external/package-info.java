/**
 * Simulates a scenario with OPM Flow, ECLIPSE or any command, each attempt in a folder of its own.
 */
@NullMarked
package welltree.bridge.external;

import org.jspecify.annotations.NullMarked;
