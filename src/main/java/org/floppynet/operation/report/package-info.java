/** The page that tells a picture's results, how they were found, and how to repeat them. */
package org.floppynet.operation.report;
