package org.flexfolio.runtime.results;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.forecast.Sample;
import org.flexfolio.runtime.homes.AssetTotal;
import org.flexfolio.runtime.homes.BalanceGroup;
import org.flexfolio.runtime.homes.Compensation;
import org.flexfolio.runtime.homes.GroupRun;
import org.flexfolio.runtime.homes.HomeFigures;
import org.flexfolio.runtime.homes.Potential;
import org.flexfolio.runtime.model.Renewable;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.output.Csv;
import org.flexfolio.runtime.replay.ConnectionRun;
import org.flexfolio.runtime.replay.Replay;

/** Decides which figures homes and the market that they serve report. docs/fleets.md lists them. */
final class HomeSections {
    private final Replay replay;
    private final Scenario scenario;
    private final List<HomeFigures> homes;

    HomeSections(Replay replay) {
        this.replay = replay;
        scenario = replay.scenario();
        homes = replay.homes().homes();
    }

    void market(Section section, Compensation help) {
        BalanceGroup group = help.group();
        Potential potential = help.potential();
        Signal remaining = help.remainingImbalance();
        section.column("long_price", scenario.currency() + "/MWh", group.longPrice()::at);
        section.column("short_price", scenario.currency() + "/MWh", group.shortPrice()::at);
        section.column("group_imbalance", "MW", group.imbalance()::at);
        section.column("remaining_imbalance", "MW", remaining::at);
        section.money("revenue", help::saving);
        section.total("saving", help::saving);
        section.money("gross_saving", help::grossSaving);
        section.total("repercussion", t -> help.saving(t) - help.grossSaving(t));
        section.power("static_up", "static_up_mwh", t -> potential.staticUp()[t]);
        section.power("static_down", "static_down_mwh", t -> potential.staticDown()[t]);
        section.power("up", "up_mwh", t -> Math.max(0, potential.used()[t]));
        section.power("down", "down_mwh", t -> Math.max(0, -potential.used()[t]));
        section.column("repercussion", "MW", t -> potential.repercussion()[t]);
        section.figure("repercussion_mwh", sum(HomeFigures::repercussionMwh));
        section.energy("imbalance_before_mwh", t -> Math.abs(group.imbalance().at(t)));
        section.energy("imbalance_after_mwh", t -> Math.abs(remaining.at(t)));
        section.figure("homes", homes.size());
        section.figure("bill_change", sum(HomeFigures::billChange));
        JsonObject each = new JsonObject();
        each.add("saving", spread(HomeFigures::saving));
        each.add("repercussion", spread(HomeFigures::repercussion));
        each.add("bill_change", spread(HomeFigures::billChange));
        section.figures().add("per_home", each);
    }

    private double sum(ToDoubleFunction<HomeFigures> figure) {
        return homes.stream().mapToDouble(figure).sum();
    }

    private JsonObject spread(ToDoubleFunction<HomeFigures> figure) {
        Sample sample = new Sample(homes.stream().mapToDouble(figure));
        JsonObject spread = new JsonObject();
        spread.addProperty("min", SummaryJson.tidy(sample.quantile(0)));
        spread.addProperty("median", SummaryJson.tidy(sample.quantile(0.5)));
        spread.addProperty("mean", SummaryJson.tidy(sample.mean()));
        spread.addProperty("max", SummaryJson.tidy(sample.quantile(1)));
        return spread;
    }

    /** That of a large group of homes, then those of its assets. */
    List<Section> group(String path, String name) {
        GroupRun run = replay.homes().groups().stream()
                .filter(group -> group.path().equals(path))
                .findFirst()
                .orElseThrow();
        List<Section> sections =
                new ArrayList<>(List.of(run.hasOwnConnections() ? clusters(run, name) : sites(run, name)));
        run.assets().forEach(total -> sections.add(assets(total, name + "." + total.name())));
        sections.forEach(section -> section.figure("units", run.homes().size()));
        return sections;
    }

    private Section clusters(GroupRun run, String name) {
        Section section = new Section("clusters", name, scenario);
        section.power("import", "imported_mwh", run::imports);
        section.power("export", "exported_mwh", run::exports);
        section.peak("peak_import_mw", run::imports);
        section.peak("peak_export_mw", run::exports);
        section.figure("fees", run.fees());
        section.figure(
                "market_value",
                -run.homes().stream().mapToDouble(home -> home.meter().bill()).sum());
        return section;
    }

    private Section sites(GroupRun run, String name) {
        Section section = new Section("sites", name, scenario);
        ConnectionRun meter = replay.meter(run.connection());
        section.power("net", "net_mwh", run::net);
        section.money(
                "market_value",
                t -> run.net(t) * meter.price(t) * scenario.grid().hours(t));
        return section;
    }

    private Section assets(AssetTotal total, String name) {
        Section section = new Section("assets", name, scenario);
        if (total.first() instanceof Storage storage) {
            section.power("charge", "charged_mwh", total::in);
            section.power("discharge", "discharged_mwh", total::out);
            section.column("soc", "%", t -> 100 * total.soc(t));
            section.figure("cycles", total.cycles());
            section.figure("final_soc", total.soc(scenario.grid().steps() - 1));
            section.figure("capacity_mwh", total.capacityMwh());
            section.figure("wear", total.money());
            if (storage.ageing().isStated()) {
                section.figure("remaining_capacity", total.remaining());
            }
        } else if (total.first() instanceof Renewable) {
            section.power("output", "produced_mwh", total::out);
            section.power("curtailed", "curtailed_mwh", total::in);
            section.figure("subsidy", total.money());
        } else {
            section.power("demand", "consumed_mwh", total::in);
        }
        return section;
    }

    /** The text of homes.csv. */
    String table() {
        String money = " [" + scenario.currency() + "]";
        Map<String, ToDoubleFunction<HomeFigures>> columns = new LinkedHashMap<>();
        columns.put("imported [MWh]", home -> home.meter().importedMwh());
        columns.put("exported [MWh]", home -> home.meter().exportedMwh());
        columns.put("bill" + money, home -> home.meter().bill());
        columns.put("cycles", HomeFigures::cycles);
        if (replay.homes().compensation().isPresent()) {
            columns.put("up [MWh]", HomeFigures::upMwh);
            columns.put("down [MWh]", HomeFigures::downMwh);
            columns.put("saving" + money, HomeFigures::saving);
            columns.put("gross_saving" + money, HomeFigures::grossSaving);
            columns.put("repercussion" + money, HomeFigures::repercussion);
            columns.put("repercussion [MWh]", HomeFigures::repercussionMwh);
            columns.put("imported_alone [MWh]", home -> home.alone().importedMwh());
            columns.put("exported_alone [MWh]", home -> home.alone().exportedMwh());
            columns.put("bill_change" + money, HomeFigures::billChange);
        }
        StringBuilder text = new StringBuilder("home," + String.join(",", columns.keySet()) + "\n");
        for (HomeFigures home : homes) {
            text.append(Csv.text(home.name()));
            columns.values()
                    .forEach(figure -> text.append(',')
                            .append(SummaryJson.tidy(figure.applyAsDouble(home)).toPlainString()));
            text.append('\n');
        }
        return text.toString();
    }
}
