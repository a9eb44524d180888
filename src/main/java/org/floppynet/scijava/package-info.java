/**
 * Each operation as a headless SciJava command, for Fiji's scripts and PyImageJ. None has a menu
 * path, since the menu belongs to the plain ImageJ plugins.
 */
package org.floppynet.scijava;
