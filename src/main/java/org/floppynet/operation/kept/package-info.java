/** The results that a picture keeps beside its network, in memory and in its TIFF. */
package org.floppynet.operation.kept;
