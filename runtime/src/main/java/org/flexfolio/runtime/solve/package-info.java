/** Finds the best schedule, in windows or in one piece, and proves how close it is. */
package org.flexfolio.runtime.solve;
