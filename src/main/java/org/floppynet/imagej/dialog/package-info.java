/** A command's dialog, made from its description. */
package org.floppynet.imagej.dialog;
