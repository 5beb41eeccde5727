/** What a name means, and which statement gives a property its value. */
package org.flexfolio.dsl.scoping;
