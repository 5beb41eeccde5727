/** Model files, the files that they import, and places in them. */
package org.flexfolio.dsl.source;
