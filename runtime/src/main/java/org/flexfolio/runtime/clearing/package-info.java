/** Takes a scenario through its markets in their real order, with as much foresight as it allows. */
package org.flexfolio.runtime.clearing;
