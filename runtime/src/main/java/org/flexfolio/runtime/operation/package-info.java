/** Runs a portfolio step by step under rules, knowing nothing of later steps but their day-ahead prices. */
package org.flexfolio.runtime.operation;
