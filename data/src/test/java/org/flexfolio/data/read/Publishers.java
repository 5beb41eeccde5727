package org.flexfolio.data.read;

import static org.flexfolio.data.read.Samples.NONE;

import java.util.List;

/** A few invented rows in each publisher's layout, and what they mean. */
final class Publishers {
    private static final String WINTER = "2024-02-02T23:00 60=1.5 60=2";
    private static final String QUARTERS = "2024-02-02T23:00 15=1.5 15=2";

    record Sample(String layout, ReadOptions options, String unit, String outline, String content) {
        @Override
        public String toString() {
            return layout + ": " + content.lines().findFirst().orElseThrow();
        }
    }

    private Publishers() {}

    static String marketDocument(String... series) {
        return "<?xml version='1.0'?>\n<Publication_MarketDocument xmlns='urn:x'>" + String.join("\n", series)
                + "</Publication_MarketDocument>";
    }

    /** Times are hours of 3 February 2024; points come as position, price. */
    static String timeSeries(String fields, int from, int until, String resolution, int... points) {
        StringBuilder xml = new StringBuilder(("<TimeSeries>%s<currency_Unit.name>EUR</currency_Unit.name>"
                        + "<price_Measure_Unit.name>MWH</price_Measure_Unit.name><Period><timeInterval>"
                        + "<start>2024-02-03T%02d:00Z</start><end>2024-02-03T%02d:00Z</end></timeInterval>"
                        + "<resolution>%s</resolution>")
                .formatted(fields, from, until, resolution));
        for (int i = 0; i < points.length; i += 2) {
            xml.append("<Point><position>%d</position><price.amount>%d</price.amount></Point>"
                    .formatted(points[i], points[i + 1]));
        }
        return xml + "</Period></TimeSeries>";
    }

    static List<Sample> exchanges() {
        return List.of(
                new Sample("ENTSO-E", NONE, "EUR/MWh", WINTER, """
                        "MTU (CET)","Day-ahead Price [EUR/MWh]","BZN|NL"
                        "03.02.2024 00:00 - 03.02.2024 01:00","1.5"
                        "03.02.2024 01:00 - 03.02.2024 02:00","2"
                        """),
                new Sample("ENTSO-E", NONE.timezone("Europe/Helsinki"), "EUR/MWh", QUARTERS, """
                        "MTU (CET/CEST)","Area","Sequence","Day-ahead Price (EUR/MWh)","Intraday Price (EUR/MWh)"
                        "03/02/2024 00:00:00 - 03/02/2024 00:15:00","BZN|FI","Without Sequence","1.5","9"
                        "03/02/2024 00:15:00 - 03/02/2024 00:30:00","BZN|FI","Without Sequence","2",""
                        """),
                new Sample("ENTSO-E", NONE.column("solar"), "MW", "2024-07-02T22:00 60=1.5 60=2", """
                        "Area","MTU","Marine  - Actual Aggregated [MW]","Solar  - Actual Aggregated [MW]"
                        "Belgium (BE)","03.07.2024 00:00 - 03.07.2024 01:00 (CET)","n/e","1.5"
                        "Belgium (BE)","03.07.2024 01:00 - 03.07.2024 02:00 (CET)","n/e","2"
                        """),
                new Sample(
                        "ENTSO-E API",
                        NONE,
                        "EUR/MWh",
                        "2024-02-03T00:00 60=1 60=1 60=3 60=3 gap 60 30=5 gap 60 30=6",
                        marketDocument(
                                timeSeries("<curveType>A01</curveType>", 5, 7, "PT30M", 1, 5, 4, 6),
                                timeSeries("<curveType>A03</curveType>", 0, 4, "PT60M", 1, 1, 3, 3))),
                new Sample("SMARD", NONE, "MWh", "2024-03-30T23:00 60=1234 60=2 60=3", """
                        \uFEFFDatum von;Datum bis;Wind [MWh] Originalauflösungen
                        31.03.2024 00:00;31.03.2024 01:00;1.234
                        31.03.2024 01:00;30.03.2024 02:00;2
                        31.03.2024 03:00;31.03.2024 04:00;3
                        """),
                new Sample("SMARD", NONE, "EUR/MWh", WINTER, """
                        Start date;End date;Germany/Luxembourg [€/MWh] Original resolutions
                        Feb 3, 2024 12:00 AM;Feb 3, 2024 1:00 AM;1.50
                        Feb 3, 2024 1:00 AM;Feb 3, 2024 2:00 AM;2.00
                        """),
                new Sample("SMARD", NONE, "MWh", WINTER, """
                        Wind [MWh] Berechnete Auflösungen;Datum bis;Datum von
                        1,50;03.02.2024 01:00;03.02.2024 00:00
                        2,00;03.02.2024 02:00;03.02.2024 01:00
                        """),
                new Sample("Energy-Charts", NONE, "EUR/MWh", WINTER, """
                        Date (GMT+1),Day Ahead Auction (DE-LU)
                        ,"Price (EUR/MWh, EUR/tCO2)"
                        2024-02-03T00:00+01:00,1.5
                        2024-02-03T01:00+01:00,2
                        """),
                new Sample("Nord Pool", NONE.column("FI"), "SEK/MWh", WINTER, """
                        Elspot Prices in SEK/MWh;;;
                        Data was last updated 02-02-2024;;;
                        ;Hours;SYS;FI
                        03-02-2024;00 - 01;9;1,5
                        03-02-2024;01 - 02;9;2
                        """),
                new Sample("Nord Pool", NONE, "EUR/MWh", WINTER, """
                        Delivery Start (CET);Delivery End (CET);SE3 Price (EUR)
                        03.02.2024 00:00:00;03.02.2024 01:00:00;1.5
                        03.02.2024 01:00:00;03.02.2024 02:00:00;2
                        """),
                new Sample("GME", NONE.column("PUN"), "EUR/MWh", WINTER, """
                        <NewDataSet><xs:schema xmlns:xs="x"><xs:element name="Data" type="xs:string"/></xs:schema>
                        <Prezzi><Data>20240203</Data><Ora>1</Ora><PUN>1,500</PUN><SUD>9,000</SUD></Prezzi>
                        <Prezzi><Data>20240203</Data><Ora>2</Ora><PUN>2,000</PUN><SUD>9,000</SUD></Prezzi>
                        </NewDataSet>"""));
    }

    static List<Sample> operators() {
        return List.of(
                new Sample("TenneT", NONE.column("afnemen"), "EUR/MWh", QUARTERS, """
                        "datum","PTE","periode_van","periode_tm","Afnemen","invoeden"
                        "03-02-2024","1","00:00","00:15","1,5","9"
                        "03-02-2024","2","00:15","00:30","2","9"
                        """),
                new Sample("TenneT", NONE, "EUR/MWh", QUARTERS, """
                        <export from="03-02-2024" to="03-02-2024"><ImbalancePrice>
                        <Record><DATE>02/03/2024</DATE><PTU>1</PTU><TAKE_FROM_SYSTEM>1.5</TAKE_FROM_SYSTEM></Record>
                        <Record><DATE>02/03/2024</DATE><PTU>2</PTU><TAKE_FROM_SYSTEM>2</TAKE_FROM_SYSTEM></Record>
                        </ImbalancePrice></export>"""),
                new Sample("TenneT", NONE.column("opregelen"), "MW", "2024-02-02T23:00 1=15 1=2", """
                        datum,volgnr,tijd,opregelen,Hoogste_prijs_opregelen
                        03-02-2024,1,00:00,15,9
                        03-02-2024,2,00:01,2,
                        """),
                new Sample("TenneT API", NONE, "kWh", QUARTERS, """
                        {"Response":{"TimeSeries":[{"mRID":1,"quantity_Measurement_Unit_name":"kWh","Period":{"Points":[
                        {"timeInterval_start":"2024-02-03T00:00","timeInterval_end":"2024-02-03T00:15","isp":"1",
                         "aFRR_up":"1.500","aFRR_down":null},
                        {"timeInterval_start":"2024-02-03T00:15","timeInterval_end":"2024-02-03T00:30","isp":"2",
                         "aFRR_up":"2","aFRR_down":null}]}}]}}"""),
                new Sample("TenneT API", NONE.column("shortage"), "EUR/MWh", QUARTERS, """
                        Timeinterval Start Loc;Timeinterval End Loc;Isp;Price Shortage;Price Surplus
                        2024-02-03T00:00;2024-02-03T00:15;1;1.5;9
                        2024-02-03T00:15;2024-02-03T00:30;2;2;9
                        """),
                new Sample("Elia", NONE.column("System imbalance"), "MW", QUARTERS, """
                        DateTime;Resolution code;System imbalance;Positive imbalance price
                        2024-02-03T00:15:00+01:00;PT15M;2.000;9
                        2024-02-03T00:00:00+01:00;PT15M;1.500;9
                        """),
                new Sample("regelleistung.net", NONE, "EUR/MW", "2024-03-29T23:00 1440=149 180=2", """
                        DATE_FROM,DATE_TO,TENDER_NUMBER,PRODUCTNAME,NL_SETTLEMENTCAPACITY_PRICE_[EUR/MW]
                        30/03/2024,30/03/2024,1,NEGPOS_00_24,149.000
                        31/03/2024,31/03/2024,1,NEGPOS_00_04,2.000
                        31/03/2024,31/03/2024,2,NEGPOS_00_04,0.000
                        """),
                new Sample(
                        "regelleistung.net", NONE.where("PRODUCT=NEG*"), "EUR/MW/h", "2024-02-03T19:00 240=1.5", """
                        DATE_FROM;DATE_TO;PRODUCT;GERMANY_AVERAGE_CAPACITY_PRICE_[(EUR/MW)/h]
                        03.02.2024;03.02.2024;POS_20_24;9,00
                        03.02.2024;03.02.2024;NEG_20_24;1,50
                        """));
    }

    static List<Sample> weather() {
        return List.of(
                new Sample("Renewables.ninja", NONE.timezone("Asia/Tokyo"), "kW", WINTER, """
                        # Renewables.ninja Solar PV (Point API) - 52.0, 5.0
                        # Units: time in UTC, local_time in Europe/Amsterdam, electricity in kW, temperature in ºC
                        # {"units": {"time": "UTC", "electricity": "kW"}}
                        time,local_time,electricity,temperature
                        2024-02-02 23:00,2024-02-03 00:00,1.5,9
                        2024-02-03 00:00,2024-02-03 01:00,2,9
                        """),
                new Sample("PVGIS", NONE, "W", WINTER, """
                        Latitude (decimal degrees):\t52.000
                        time,P,G(i),T2m,WS10m
                        20240202:2311,1.5,9,9,9
                        20240203:0011,2.0,9,9,9

                        P: PV system power (W)
                        """),
                new Sample("PVGIS", NONE.column("G(h)"), "W/m2", "1990-01-31T23:00 60=1.5 60=2", """
                        Latitude (decimal degrees): 52.000
                        month,year
                        1,2018
                        2,2007
                        time(UTC),T2m,G(h)
                        20180131:2300,9,1.5
                        20070201:0000,9,2
                        """),
                new Sample("KNMI", NONE.column("FH"), "0.1 m/s", "2024-02-02T23:00 60=15 60=2", """
                        # FH = Uurgemiddelde windsnelheid (in 0.1 m/s), zie elders
                        # STN,YYYYMMDD,   HH,   FH,    Q
                        #
                          260,20240202,   24,   15,    0
                          260,20240203,    1,    2,
                        """));
    }

    static List<Sample> all() {
        return List.of(exchanges(), operators(), weather()).stream()
                .flatMap(List::stream)
                .toList();
    }
}
