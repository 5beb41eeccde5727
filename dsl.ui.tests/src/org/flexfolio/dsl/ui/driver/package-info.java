/** Lets tests act as a user of the workbench. */
package org.flexfolio.dsl.ui.driver;
