/** Points, lines and maps of the plane. Plain Java. */
package org.floppynet.geometry;
