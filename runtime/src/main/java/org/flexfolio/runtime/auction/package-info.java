/** Siemensma's complete system: aFRR auctions, day-ahead and intraday clearing, simulated day by day. */
package org.flexfolio.runtime.auction;
