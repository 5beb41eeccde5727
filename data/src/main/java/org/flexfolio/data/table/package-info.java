/** Turns text, workbooks, XML and JSON into rows of cells, and knows nothing of what they mean. */
package org.flexfolio.data.table;
