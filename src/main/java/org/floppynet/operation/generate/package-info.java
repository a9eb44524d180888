/** Generate Network: the paper's kinds of network, drawn on a new image. */
package org.floppynet.operation.generate;
