/**
 * Reads and writes networks, tables and pictures. Nothing here needs a display, every file is
 * written atomically, and whatever is wrong with a file is an {@code InputException} that names it.
 */
package org.floppynet.io;
