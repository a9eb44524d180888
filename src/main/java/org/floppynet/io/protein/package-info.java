/** A protein's C-alpha network from a PDB or mmCIF file. */
package org.floppynet.io.protein;
