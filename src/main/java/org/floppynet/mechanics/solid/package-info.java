/**
 * A 2D network's material as a sheet of rubber, by finite elements. Start at {@link
 * org.floppynet.mechanics.solid.SolidModel}. Plain Java.
 */
package org.floppynet.mechanics.solid;
