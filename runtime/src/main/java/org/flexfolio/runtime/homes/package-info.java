/** Homes whose stores follow the rule of self-consumption, and what they can do for a balance group (Moisl). */
package org.flexfolio.runtime.homes;
