/** Reads one cell as a number, a time, a unit or a zone. */
package org.flexfolio.data.cell;
