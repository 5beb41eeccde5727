package org.flexfolio.runtime.model;

/** Moves a system's units from their day-ahead schedule to cover its imbalance and its reserves. */
public final class AncillaryMarket extends Market {
    private AncillaryMarket(Settings settings) {
        super(settings);
    }

    public static AncillaryMarket named(String name) {
        return new AncillaryMarket(Settings.named(name));
    }

    @Override
    AncillaryMarket with(Settings changed) {
        return new AncillaryMarket(changed);
    }

    /** For how long a store or a reservoir must be able to deliver the reserve that it holds. */
    public AncillaryMarket energyReserve(double hours) {
        return with(settings.with("energy_reserve", Range.NOT_NEGATIVE, hours));
    }

    public double energyReserve() {
        return settings.number("energy_reserve", 1);
    }

    /** Throws {@link InvalidModelException} at what it cannot clear in a scenario that is otherwise sound. */
    public void checkIn(Scenario scenario) {
        if (scenario.markets().size() > 1
                || scenario.finance()
                        .filter(finance -> finance.years() == Finance.Years.SIMULATED)
                        .isPresent()) {
            throw new InvalidModelException(
                    name() + " must be its scenario's only market, and its later years cannot be simulated");
        }
        for (Placed<Generator> unit : scenario.system().orElseThrow().units(Generator.class)) {
            Offer offer = unit.member().offer();
            Range.NOT_NEGATIVE.check(
                    unit.path() + ".up_price less down_price",
                    offer.upPrice().minus(offer.downPrice()),
                    scenario.grid());
            unit.member()
                    .reservoir()
                    .ifPresent(reservoir -> Range.NOT_NEGATIVE.check(
                            unit.path() + ".volume_max less volume_min",
                            reservoir.volumeMax().minus(reservoir.volumeMin()),
                            scenario.grid()));
        }
    }

    /** Scales the storage's saving in each project year; the last factor holds from then on. */
    public AncillaryMarket priceIndex(double... factors) {
        return with(indexed(factors));
    }
}
