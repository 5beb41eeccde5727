/** A scenario's markets as plain numbers for each step: prices, what a bid must hold ready, and how much of it is called. */
package org.flexfolio.runtime.market;
