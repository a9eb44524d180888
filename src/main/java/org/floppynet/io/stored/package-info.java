/** A network kept inside an image's properties, where it survives a TIFF. */
package org.floppynet.io.stored;
