/** Solid blocks and rings, read as rigid bodies with nodes at their hinges. */
package org.floppynet.vision.extract.body;
