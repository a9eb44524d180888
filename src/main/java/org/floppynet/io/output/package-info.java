/** Replacing several files together. */
package org.floppynet.io.output;
