/** Follows rigid bodies, each as a patch that shifts and turns, from hinge to hinge. */
package org.floppynet.vision.track.body;
