/** Grey pictures and their filters. A pixel's centre lies half a pixel from its corner. */
package org.floppynet.vision.image;
