/** The steps of a scenario, right in every time zone. */
package org.flexfolio.data.time;
