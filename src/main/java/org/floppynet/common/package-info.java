/** What every layer shares: tables, progress, errors and parallel loops. Plain Java. */
package org.floppynet.common;
