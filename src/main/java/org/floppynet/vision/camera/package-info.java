/** The camera: how it moved between two pictures, and how it saw the specimen's plane. */
package org.floppynet.vision.camera;
