/** Shows how a data file is understood. */
package org.flexfolio.data.show;
