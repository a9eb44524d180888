/** Sparse linear algebra that several subjects share. Plain Java. */
package org.floppynet.numeric;
