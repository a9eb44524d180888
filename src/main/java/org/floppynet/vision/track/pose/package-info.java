/** Finds the turn, shift and overall stretch of a specimen between two pictures. */
package org.floppynet.vision.track.pose;
