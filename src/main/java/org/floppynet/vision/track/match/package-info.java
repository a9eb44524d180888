/** Lays a network on the struts of a later picture, to about a tenth of a link. */
package org.floppynet.vision.track.match;
