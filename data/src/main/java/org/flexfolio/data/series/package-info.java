/** Values over time: as a file gives them, and laid on a scenario's steps. */
package org.flexfolio.data.series;
