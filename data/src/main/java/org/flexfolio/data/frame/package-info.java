/** Finds a table's headings, its first row of data, and the columns that tell the time. */
package org.flexfolio.data.frame;
