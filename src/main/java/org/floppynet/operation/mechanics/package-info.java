/** The commands that simulate a network as springs, and the load options that others share. */
package org.floppynet.operation.mechanics;
