/** The list of all operations, and the reference that is made from it. */
package org.floppynet.operation.catalog;
