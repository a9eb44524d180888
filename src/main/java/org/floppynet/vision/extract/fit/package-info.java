/** From a draft to a fitted network: joints, holders and centre lines, to a fraction of a pixel. */
package org.floppynet.vision.extract.fit;
