/**
 * From a picture to its mechanical network. Start at {@link
 * org.floppynet.vision.extract.Extractor}.
 */
package org.floppynet.vision.extract;
