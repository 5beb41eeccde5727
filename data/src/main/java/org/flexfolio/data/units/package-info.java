/** Units and their dimensions, over the base units MW, hour, Hz, metre and one unit of each currency. */
package org.flexfolio.data.units;
