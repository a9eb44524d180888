/** The commands that work on files: import, export and conversion, and batches over a folder. */
package org.floppynet.operation.files;
