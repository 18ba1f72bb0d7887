package io.flextwin.formats.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flextwin.core.network.Link;
import io.flextwin.core.network.Position;
import io.flextwin.core.network.Topology;
import io.flextwin.formats.text.NodeNames;
import io.flextwin.formats.topology.json.TopologyJson;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTopologiesTest {
    private final Samples samples;

    JsonTopologiesTest(@TempDir Path folder) {
        samples = new Samples(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'nodes':[{'id':'A'},{'id':'B'}],'links':[{'source':'A','target':'B','distance':5,'weight':1}]}",
                "{'nodes':[{'id':'A','lat':NaN},{'id':'B'}],'edges':[{'source':'A','target':'B','Length':'5'}]}",
                "{'nodes':[{'name':'A'},{'name':'B'}],'links':[{'source':0,'target':1,'length_m':5000}]}",
                "{'directed':true,'nodes':[{'id':'A'},{'id':'B'}],'edges':[{'source':'A','target':'B','km':5},{'source':'B','target':'A'}]}"
            })
    void nodeLinkIsReadInEachOfItsSpellings(String text) {
        assertThat(samples.json(text).topology())
                .isEqualTo(new Topology("net", List.of("A", "B"), List.of(new Link("A", "B", 5))));
        assertThat(samples.warnings).isEmpty();
    }

    @Test
    void theDirectionsOfAMultigraphArePairedByLengthAndTheRestIsOneWay() {
        Topology topology = samples.json("""
                {'directed':true,'multigraph':true,'nodes':[{'id':1,'name':'Malmö'},{'id':2}],'edges':[
                {'source':1,'target':2,'key':0,'length':5},{'source':2,'target':1,'key':0,'length':7},
                {'source':1,'target':2,'key':1,'length':7}]}""").topology();

        assertThat(topology.links()).containsExactly(new Link("1", "2", 5, true), new Link("2", "1", 7));
        assertThat(new NodeNames(topology).resolve("malmö")).isEqualTo("1");
        assertThat(samples.warnings).singleElement().asString().contains("edges[0]: link 1 - 2", "read as one-way");
    }

    @Test
    void namesThatAreOtherNodesIdsAreNoAliases() {
        String text = "{'nodes':[{'id':0,'name':'1'},{'id':1,'name':'2'}],'links':[{'source':0,'target':1}]}";

        assertThat(samples.json(text).topology().aliases()).isEmpty();
    }

    @Test
    void aLengthComesFromTheFileElseFromCoordinatesElseIsAnAverageHop() {
        LoadedTopology loaded = samples.json("""
                {'nodes':[{'id':'A','lon':0,'lat':0},{'id':'B','lon':0,'lat':90},{'id':'C'}],'links':[
                {'source':'A','target':'B','km':2000},{'source':'A','target':'B'},{'source':'B','target':'C'}]}""");

        // A quarter of a meridian is 6,371 pi / 2 km.
        assertThat(loaded.topology().links()).map(Link::km).containsExactly(2000.0, 10_007.543, 6004.0);
        assertThat(loaded.lengths()).isEqualTo(new LoadedTopology.Lengths(1, 1, 1));
        assertThat(samples.warnings).hasSize(2);
    }

    @Test
    void flexNetSimGivesTheSlotsOfEachLink() {
        LoadedTopology loaded = samples.json("""
                {'nodes':[{'id':0},{'id':1},{'id':2}],'links':[
                {'src':0,'dst':1,'length':9,'slots':320},{'src':1,'dst':0,'length':9,'slots':300},
                {'src':1,'dst':2,'length':4,'slots':{'C':344}},{'src':2,'dst':1,'length':4}]}""");

        assertThat(loaded.topology().links()).containsExactly(new Link("0", "1", 9), new Link("1", "2", 4));
        assertThat(loaded.slots()).isEqualTo(Map.of(0, 300));
        assertThat(samples.warnings).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"%s", "{'gnpy-network-topology:topology':%s}"})
    void gnpySumsTheFibresOfEachChainBetweenTwoRoadms(String wrapper) {
        Topology topology = samples.json(wrapper.replace("%s", """
                {'elements':[{'uid':'trx A','type':'Transceiver'},
                {'uid':'roadm A','type':'Roadm','metadata':{'location':{'city':'Växjö','latitude':56.9,'longitude':14.8}}},
                {'uid':'roadm B','type':'Roadm','metadata':{'location':{'city':'New Town'}}},
                {'uid':'boost','type':'Edfa'},{'uid':'splice','type':'Fused'},{'uid':'multi','type':'Multiband_amplifier'},
                {'uid':'f1','type':'Fiber','params':{'length':80100,'length_units':'m'}},
                {'uid':'f2','type':'RamanFiber','params':{'length':'20.2','length_units':'km'}},
                {'uid':'back','type':'Fiber','params':{'length':100.3}},{'uid':'spur','type':'Fiber','params':{'length':1}}],
                'connections':[{'from_node':'roadm A','to_node':'trx A'},{'from_node':'roadm A','to_node':'boost'},
                {'from_node':'boost','to_node':'f1'},{'from_node':'f1','to_node':'splice'},{'from_node':'splice','to_node':'f2'},
                {'from_node':'f2','to_node':'multi'},{'from_node':'multi','to_node':'roadm B'},{'from_node':'roadm B','to_node':'back'},
                {'from_node':'back','to_node':'roadm A'},{'from_node':'roadm B','to_node':'spur'}]}""")).topology();

        assertThat(topology.links()).containsExactly(new Link("Växjö", "New Town", 100.3));
        assertThat(topology.positions()).isEqualTo(Map.of("Växjö", new Position(14.8, 56.9)));
        assertThat(topology.aliases()).containsEntry("trx A", "Växjö").containsEntry("roadm B", "New Town");
        assertThat(samples.warnings).singleElement().asString().contains("'spur' is on no line");
    }

    @Test
    void ourOwnFormatKeepsEverything() {
        Topology topology = new Topology(
                "a \"net\"",
                List.of("Łódź", "New York", "7", "alone"),
                List.of(
                        new Link("Łódź", "7", 0.1 + 0.2, true),
                        new Link("7", "Łódź", 3, true),
                        new Link("New York", "7", 1e-4),
                        new Link("7", "New York", 9)),
                Map.of("Łódź", new Position(19.46, 51.76)),
                Map.of("NYC", "New York", "n2", "New York"));
        LoadedTopology written =
                new LoadedTopology(topology, "flextwin JSON", Map.of(2, 96), new LoadedTopology.Lengths(4, 0, 0));

        assertThat(samples.read(TopologyJson.write(written))).isEqualTo(written);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"nodes":[                                                         | :2: this is not JSON
            [{"id":1}]                                                         | : this has neither 'nodes' nor 'elements'
            {"nodes":[{"id":1}]}                                               | : the file has 'nodes', but neither
            {"nodes":[{"id":1},{"id":1}],"links":[]}                           | : nodes[1]: a second node is called '1'
            {"nodes":[{"id":"Oslo"}],"links":[{"source":"Oslo","target":"Olso"}]} | : links[0]: unknown node 'Olso' (did you mean 'Oslo'?
            {"nodes":[{"id":1},{"id":2}],"links":[{"source":1}]}               | : links[0] must be an object with 'target'
            {"nodes":[{"id":1},{"id":2}],"links":[{"source":1,"target":2,"km":"far"}]} | : links[0]: km 'far' is not a number
            {"nodes":[{"id":1},{"id":2}],"links":[{"source":1,"target":2,"km":-1}]}    | : links[0]: link 1 - 2 is -1.0 km long
            {"elements":[{"uid":"a","type":"Transceiver"}],"connections":[]}   | : this GNPy network has no ROADMs
            {"format":"flextwin-topology","version":2}                         | : the file has version 2
            {"format":"flextwin-topology","version":1,"nodes":[],"links":[{"oneway":true}]} | : links[0]: unknown key 'oneway' (did you mean 'oneWay'?
            """)
    void aWrongFileIsRefusedWithPlaceAndCause(String text, String message) {
        samples.assertRefused(text, message);
    }

    @Test
    void aChainThatRunsInACircleIsRefused() {
        samples.assertRefused("""
                {"elements":[{"uid":"A","type":"Roadm"},{"uid":"B","type":"Roadm"},{"uid":"e","type":"Edfa"}],
                "connections":[{"from_node":"A","to_node":"e"},{"from_node":"e","to_node":"e"}]}""", ": elements[2]: lines split or join at 'e'");
    }

    @Test
    void theLimitsAreHeld() {
        samples.assertRefused("[".repeat(5_000), ": Document nesting depth (1001) exceeds the maximum allowed (1000)");
        samples.assertRefused(
                "{\"links\":[],\"nodes\":[" + "{\"id\":1},".repeat(2_000) + "{\"id\":1}]}",
                ": nodes[2000]: a topology has at most 2000 nodes");
        samples.assertRefused("{" + " ".repeat(1_000_000), ":1: the line is longer than 1000000");
        assertThatThrownBy(() -> samples.read("{" + (" ".repeat(999) + "\n").repeat(20_001)))
                .hasMessageEndingWith("has at most 20000000 characters");
    }
}
