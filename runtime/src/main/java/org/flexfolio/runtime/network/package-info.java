/** What follows from a system's dispatch: the routes of its flows, and its zones' prices. */
package org.flexfolio.runtime.network;
