/** Corrections with the mouse, and taking them back. */
package org.floppynet.imagej.edit;
