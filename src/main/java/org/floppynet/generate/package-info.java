/**
 * Makes networks: diluted lattices, jammed packings, and the paper's arm and molecule. Plain Java.
 */
package org.floppynet.generate;
