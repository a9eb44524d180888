/** Fits a deformable model of the specimen to a later picture, to a fraction of a pixel. */
package org.floppynet.vision.track.register;
