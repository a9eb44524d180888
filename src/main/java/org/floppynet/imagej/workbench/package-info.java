/** The window of Analyze Network. It holds no science: every step runs a command of the menu. */
package org.floppynet.imagej.workbench;
