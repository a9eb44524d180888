/** Reach Target with Modes, with its animation, plots and random trials. */
package org.floppynet.operation.reach;
