/** Who is at ImageJ's screen, where our windows go, and what they show. */
package org.floppynet.imagej.window;
