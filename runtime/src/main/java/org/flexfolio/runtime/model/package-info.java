/** Immutable portfolios, markets, rules and scenarios, in MW, MWh, hours and one currency. */
package org.flexfolio.runtime.model;
