/** What each asset does at each step: the one thing that solving hands to the replay. */
package org.flexfolio.runtime.schedule;
