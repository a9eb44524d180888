/** The command line, which needs no display. */
package org.floppynet.cli;
