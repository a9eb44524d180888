/** Adds links to a network so that it stiffens. Start at {@link Rigidifier}. Plain Java. */
package org.floppynet.mechanics.rigidify;
