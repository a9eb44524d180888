/** The commands that find floppy modes, map the globality and predict loads, with their figures. */
package org.floppynet.operation.modes;
