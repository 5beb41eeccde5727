package org.flexfolio.data.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexfolio.data.read.Publishers.marketDocument;
import static org.flexfolio.data.read.Publishers.timeSeries;
import static org.flexfolio.data.read.Samples.NONE;
import static org.flexfolio.data.read.Samples.assertRefused;
import static org.flexfolio.data.read.Samples.outline;
import static org.flexfolio.data.read.Samples.read;

import org.flexfolio.data.fault.DataCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PublisherTest {

    @ParameterizedTest
    @MethodSource("org.flexfolio.data.read.Publishers#all")
    void isRecognisedAndReadInItsOwnZoneAndUnit(Publishers.Sample sample) {
        FileSeries file = read(sample.content(), sample.options());
        assertThat(file.layout()).startsWith(sample.layout() + " (");
        assertThat(outline(file)).isEqualTo(sample.outline());
        assertThat(Samples.unit(file)).isEqualTo(sample.unit());
    }

    @Test
    void twoResolutionsOfOneHourNeedAChoice() {
        String xml = marketDocument(timeSeries("", 0, 1, "PT60M", 1, 7), timeSeries("", 0, 1, "PT30M", 1, 1, 2, 2));
        assertRefused(xml, NONE, DataCode.TWO_VALUES, "overlaps", "where = \"resolution=", "PT30M");
        assertThat(outline(read(xml, NONE.where("resolution=PT60M")))).isEqualTo("2024-02-03T00:00 60=7");
    }

    @Test
    void twoSequencesNeedAChoice() {
        String field = "<classificationSequence_AttributeInstanceComponent.position>%d"
                + "</classificationSequence_AttributeInstanceComponent.position>";
        String xml = marketDocument(
                timeSeries(field.formatted(1), 0, 1, "PT60M", 1, 7),
                timeSeries(field.formatted(2), 0, 1, "PT60M", 1, 8));
        assertRefused(xml, NONE, DataCode.TWO_VALUES, "where = \"classificationSequence");
        assertThat(outline(read(xml, NONE.where("sequence=2")))).endsWith("60=8");
    }

    @Test
    void directionsAreNotMixedEvenWhereTheirTimesDoNotClash() {
        String field = "<flowDirection.direction>%s</flowDirection.direction>";
        String xml = marketDocument(
                timeSeries(field.formatted("A01"), 0, 1, "PT60M", 1, 7),
                timeSeries(field.formatted("A02"), 1, 2, "PT60M", 1, 8));
        assertRefused(xml, NONE, DataCode.WHICH_ROWS, "flowDirection", "A02");
    }

    @Test
    void aDocumentThatContradictsItselfOrHoldsNothingSaysSo() {
        assertRefused(marketDocument(timeSeries("", 0, 1, "PT60M", 2, 7)), NONE, DataCode.BAD_FILE, "outside");
        assertRefused(marketDocument(timeSeries("", 0, 1, "PT60M", 1, 7, 1, 8)), NONE, DataCode.BAD_FILE, "twice");
        assertRefused(marketDocument("<Reason><text>No data</text></Reason>"), NONE, DataCode.BAD_FILE, "No data");
    }
}
