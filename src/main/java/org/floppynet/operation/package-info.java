/**
 * Each command declared once: its inputs, options and results. Dialogs, macros, the command line,
 * scripts and the reference page all follow from that declaration.
 */
package org.floppynet.operation;
