/** Makes a picture ready for tracking: one grey, one scale, and even light. */
package org.floppynet.vision.track.view;
