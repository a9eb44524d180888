/** Around a picture: its kind, the points marked on it, and stand-ins such as a projection. */
package org.floppynet.operation.picture;
