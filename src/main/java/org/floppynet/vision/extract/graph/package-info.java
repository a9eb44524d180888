/** From material to a draft network: the skeleton, traced, mended and cut into straight struts. */
package org.floppynet.vision.extract.graph;
