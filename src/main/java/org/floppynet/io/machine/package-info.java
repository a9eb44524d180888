/** The tables that testing machines save. */
package org.floppynet.io.machine;
