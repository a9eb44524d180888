/**
 * Moves a network along its floppy modes, with all link lengths kept. Start at {@link
 * org.floppynet.control.Reaching}.
 */
package org.floppynet.control;
