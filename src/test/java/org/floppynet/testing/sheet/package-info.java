/** Synthetic sheets of hinged blocks and rings, with their true geometry. */
package org.floppynet.testing.sheet;
