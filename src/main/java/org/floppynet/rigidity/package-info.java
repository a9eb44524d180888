/**
 * Infinitesimal rigidity: floppy modes in a sparse basis, and what follows from them. Start at
 * {@link org.floppynet.rigidity.FloppyModes}. Plain Java.
 */
package org.floppynet.rigidity;
