/** What a user meets first: the perspective, the New Project wizard and the first project. */
package org.flexfolio.dsl.ui.start;
