/** HiGHS behind the runtime's solver interface. */
package org.flexfolio.runtime.highs;
