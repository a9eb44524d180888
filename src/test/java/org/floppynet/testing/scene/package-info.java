/** Synthetic photographs of known networks, and the score of a result against the truth. */
package org.floppynet.testing.scene;
