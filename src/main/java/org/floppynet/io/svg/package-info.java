/** Networks as drawings and outlines at true scale. */
package org.floppynet.io.svg;
