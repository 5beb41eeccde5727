/** From a period's result to an investment's yearly cash flows, and what they are worth. */
package org.flexfolio.runtime.finance;
