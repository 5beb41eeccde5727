/** Chooses sizes for the highest net present value. */
package org.flexfolio.runtime.sizing;
