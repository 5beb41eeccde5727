/** Faults in a model or its data: where they are, what they are, and how they are printed. */
package org.flexfolio.data.fault;
