/** Corrections that users make to a network. */
package org.floppynet.operation.edit;
