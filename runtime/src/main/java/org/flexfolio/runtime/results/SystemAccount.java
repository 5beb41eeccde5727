package org.flexfolio.runtime.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.runtime.clearing.Status;
import org.flexfolio.runtime.finance.Appraisal;
import org.flexfolio.runtime.model.Scenario;

/**
 * What came of running a system, in whichever way.
 *
 * @param gap proven, as a share of the cost; empty if there is no bound
 * @param cost of the whole system
 * @param revenue of its project: all storage, and each plant with a capex or an opex
 * @param profit that revenue less the project's wear and generation
 * @param sections each stands in the summary under its group and its name or, without a name, under its group
 * @param tables the text of further CSV files, by their names
 */
public record SystemAccount(
        Status status,
        OptionalDouble gap,
        String solver,
        double cost,
        double revenue,
        double profit,
        List<Section> sections,
        Map<String, String> tables,
        List<Fault> warnings) {

    /** With the finance of its scenario's project. */
    public SystemAccount with(Appraisal appraisal, Scenario scenario) {
        Section finance = new Section("finance", "", scenario);
        FinanceReport.figures(appraisal).asMap().forEach(finance.figures()::add);
        Map<String, String> files = new HashMap<>(tables);
        files.put("cash_flows.csv", FinanceReport.table(appraisal, scenario.currency()));
        return new SystemAccount(
                status,
                gap,
                solver,
                cost,
                revenue,
                profit,
                Stream.concat(sections.stream(), Stream.of(finance)).toList(),
                files,
                warnings);
    }
}
