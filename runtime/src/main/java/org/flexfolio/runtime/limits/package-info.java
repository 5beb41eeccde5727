/** Says of each limit and rule how often it binds, and what loosening it would earn. */
package org.flexfolio.runtime.limits;
