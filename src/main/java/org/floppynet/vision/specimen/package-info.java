/** From grey values to material: which cells of a picture belong to the specimen. */
package org.floppynet.vision.specimen;
