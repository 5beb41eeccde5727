package org.flexfolio.runtime.redispatch;

import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.replay.Replay;

/** A redispatch that has kept every rule, with its awards made and its bill drawn up. */
record Settled(Days.Cleared cleared, Replay replay, ReserveAudit audit, Bill bill) {
    /** Throws {@link org.flexfolio.runtime.replay.BrokenRuleException} at the first rule that is broken. */
    static Settled of(Scenario scenario, Days.Ancillary market, Days.Cleared cleared) {
        Dispatch dispatch = cleared.dispatch();
        Awards.trim(scenario.system().orElseThrow(), dispatch, scenario.grid().steps());
        Replay replay = new Replay(scenario, dispatch.schedule());
        Bill bill = new Bill(replay, market.baseline());
        cleared.cost().ifPresent(bill::confirm);
        return new Settled(cleared, replay, new ReserveAudit(replay, dispatch, market.reserveHours()), bill);
    }
}
