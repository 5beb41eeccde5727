/** Makes report.html, the index of a run and the workbook from a scenario's summary and tables. */
package org.flexfolio.runtime.report;
