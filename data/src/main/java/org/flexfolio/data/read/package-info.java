/** Reads a data file into a series. */
package org.flexfolio.data.read;
