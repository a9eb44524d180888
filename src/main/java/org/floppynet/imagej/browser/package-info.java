/** The window in which a user steps through a network's modes. */
package org.floppynet.imagej.browser;
