/** Shows the results that a picture keeps. */
package org.floppynet.operation.show;
