/** What all readers share: text in any encoding, numbers in any locale, and their messages. */
package org.floppynet.io.input;
