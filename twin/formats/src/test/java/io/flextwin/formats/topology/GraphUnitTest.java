package io.flextwin.formats.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flextwin.core.BadInputException;
import io.flextwin.core.network.Link;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A unit of length that a file states once, for its whole graph. */
class GraphUnitTest {
    /** One link of 2000, in each place where a unit can be stated. UNIT, VALUE and LENGTH stand for names. */
    private static final List<String> FILES = List.of(
            "graph [ UNIT 'VALUE' node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 LENGTH 2000 ] ]",
            "UNIT 'VALUE' graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 LENGTH 2000 ] ]",
            graphMl("<key id='u' for='graph' attr.name='UNIT'/>", "<data key='u'>VALUE</data>"),
            graphMl("<key id='u' for='graph' attr.name='UNIT'><default>VALUE</default></key>", ""),
            graphMl("<key id='u' for='graphml' attr.name='UNIT'/><data key='u'>VALUE</data>", ""),
            nodeLink("'graph':{'UNIT':'VALUE'}"),
            nodeLink("'graph':[['name','old'],['UNIT','VALUE']]"),
            nodeLink("'graph':{},'UNIT':'VALUE'"),
            nodeLink("'UNIT':'VALUE'"));

    private final Samples samples;

    GraphUnitTest(@TempDir Path folder) {
        samples = new Samples(folder);
    }

    static List<String> files() {
        return FILES;
    }

    @ParameterizedTest
    @MethodSource("files")
    void itHoldsForLengthsWithoutAUnitOfTheirOwn(String file) {
        assertThat(km(file, "length_units", "m", "length")).isEqualTo(2);
        assertThat(km(file, "Unit", "Miles", "distance")).isEqualTo(3218.688);
        assertThat(km(file, "units", "m", "length_km")).isEqualTo(2000);
        assertThat(km(file, "length_units", "None", "length")).isEqualTo(2000);
        assertThat(samples.warnings).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("files")
    void itHoldsForWeightsThatStandInForLengths(String file) {
        assertThat(km(file, "units", "m", "weight")).isEqualTo(2);
        assertThat(samples.warnings).singleElement().asString().endsWith("read as a length in the stated unit");
    }

    @ParameterizedTest
    @MethodSource("files")
    void anUnknownOneIsRefusedUnlessItMayBeOfSomethingElse(String file) {
        assertThatThrownBy(() -> km(file, "length_unit", "ft", "length"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("unknown length unit 'ft'");

        assertThat(km(file, "unit", "Gbps", "length")).isEqualTo(2000);
        assertThat(samples.warnings).singleElement().asString().contains("the graph's unit 'Gbps'");
    }

    @Test
    void aLinksOwnUnitGoesFirstAndDirectionsArePairedInKm() {
        String text = """
                {'directed':true,'graph':{'unit':'m'},'nodes':[{'id':'a'},{'id':'b'}],'links':[
                {'source':'a','target':'b','length':5000},{'source':'a','target':'b','length':7000},
                {'source':'b','target':'a','length':7,'unit':'km'},{'source':'b','target':'a','length':5,'unit':'km'}]}""";

        assertThat(samples.json(text).topology().links()).containsExactly(new Link("a", "b", 5), new Link("a", "b", 7));
        assertThat(samples.warnings).isEmpty();
    }

    @Test
    void aNestedGraphHasItsOwnUnitOrElseThatOfTheGraphAroundIt() {
        String edge = "<edge source='a' target='b'><data key='length'>2000</data></edge>";
        String text = """
                <graphml><graph><data key='unit'>m</data><node id='a'/><node id='b'/>
                <node id='inherits'><graph>EDGE</graph></node>
                <node id='own'><graph><data key='unit'>km</data>EDGE</graph></node>
                EDGE</graph></graphml>""".replace("EDGE", edge);

        assertThat(samples.read(text).topology().links()).map(Link::km).containsExactly(2.0, 2000.0, 2.0);
    }

    private double km(String file, String unit, String value, String length) {
        String text = file.replace("UNIT", unit).replace("VALUE", value).replace("LENGTH", length);
        return samples.read(text.replace('\'', '"')).topology().links().get(0).km();
    }

    private static String graphMl(String keys, String data) {
        return "<graphml>" + keys + "<graph>" + data + "<node id='1'/><node id='2'/>"
                + "<edge source='1' target='2'><data key='LENGTH'>2000</data></edge></graph></graphml>";
    }

    private static String nodeLink(String graph) {
        return "{" + graph + ",'nodes':[{'id':1},{'id':2}],'links':[{'source':1,'target':2,'LENGTH':2000}]}";
    }
}
