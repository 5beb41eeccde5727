/** Solves the points of a sweep on Apache Spark's executors, which need nothing of Flexfolio installed. */
package org.flexfolio.runtime.spark;
