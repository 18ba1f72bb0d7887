package io.flextwin.app.verify;

import io.flextwin.core.Micros;
import io.flextwin.core.defrag.Planner;
import io.flextwin.core.defrag.Strategy;
import io.flextwin.core.event.DeviceDrive;
import io.flextwin.core.event.DeviceProfile;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.Limits;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.event.Policy;
import io.flextwin.core.event.SolverDrive;
import io.flextwin.core.network.Link;
import io.flextwin.core.network.PathOrder;
import io.flextwin.core.network.Topology;
import io.flextwin.core.protection.Protection;
import io.flextwin.core.rsa.Rsa;
import io.flextwin.core.spectrum.Modulation;
import io.flextwin.core.spectrum.Reservation;
import io.flextwin.core.spectrum.Transmission;
import io.flextwin.producers.LoadCurve;
import io.flextwin.producers.PoissonTraffic;
import io.flextwin.producers.Request;
import io.flextwin.producers.Traffic;
import io.flextwin.producers.Widths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A seeded random network, crowded with random traffic. */
record Scenario(Input.DefineNetwork definition, List<Input> inputs) {
    private static final int REQUESTS = 300;

    static Scenario of(long seed, String strategy, DeviceProfile profile) {
        Random random = new Random(seed);
        Topology topology = topology(random);
        int slots = random.nextInt(4) == 0 ? 60 + random.nextInt(15) : 12 + random.nextInt(20);
        NetworkSpec spec = new NetworkSpec(
                topology, slots, random.nextBoolean(), NetworkSpec.DEFAULT_WINDOW, DeviceDrive.MODELLED, profile);
        if (seed % 2 == 1) {
            spec = spec.withTransmission(new Transmission(
                            List.of(new Modulation("near", 4, 300), new Modulation("far", 2, 800)), random.nextInt(2)))
                    .withReserved(List.of(new Reservation(0, slots - 3, 3), new Reservation(1, 2, 2)));
        }
        double load = topology.links().size() * (spec.duplex() ? 1.0 : 2.0) * (1.8 + 2 * random.nextDouble());
        Iterator<Request> requests = new PoissonTraffic(new PoissonTraffic.Settings(
                topology.nodes(),
                LoadCurve.steady(load),
                Widths.range(1, slots / 3),
                PoissonTraffic.DEFAULT_MEAN_HOLDING,
                seed));
        List<Input> inputs = new ArrayList<>();
        Traffic.inputs(Traffic.first(requests, REQUESTS)).forEachRemaining(input -> {
            Link link = topology.links().get(random.nextInt(topology.links().size()));
            inputs.add(
                    input instanceof Input.SetUp setUp && random.nextInt(12) == 0
                            ? new Input.ReportSetUp(
                                    setUp.time(),
                                    setUp.id(),
                                    List.of(link.b(), link.a()),
                                    List.of(),
                                    random.nextInt(slots - 1),
                                    2)
                            : input);
        });
        if (seed % 2 == 1) {
            addRatesAndCuts(inputs, topology.links().size(), random);
        }
        int middle = inputs.size() / 2;
        inputs.add(middle, new Input.ChangePolicy(inputs.get(middle).time(), policy(strategy, random)));
        inputs.add(new Input.Tick(inputs.get(inputs.size() - 1).time() + Micros.HOUR));
        return new Scenario(new Input.DefineNetwork(0, spec, policy(strategy, random)), inputs);
    }

    /** Turns half of the set-ups into rates, some protected, and cuts and repairs links, at times two at once. */
    private static void addRatesAndCuts(List<Input> inputs, int links, Random random) {
        List<Protection> protections = List.of(
                new Protection(Protection.Scheme.DPP, 0),
                new Protection(Protection.Scheme.DPP_S, 0.5),
                new Protection(Protection.Scheme.PDPP, 0),
                new Protection(Protection.Scheme.PDPP_S, 0.2));
        inputs.replaceAll(input -> input instanceof Input.SetUp setUp && random.nextBoolean()
                ? new Input.SetUp(
                        setUp.time(),
                        setUp.id(),
                        setUp.source(),
                        setUp.destination(),
                        0,
                        25.0 * setUp.slots(),
                        random.nextBoolean() ? null : protections.get(random.nextInt(4)))
                : input);
        for (int cut = 0; cut < 12; cut++) {
            int link = random.nextInt(links);
            int at = random.nextInt(inputs.size() - 40);
            int until = at + 1 + random.nextInt(39);
            inputs.add(until, new Input.LinkUp(inputs.get(until).time(), link));
            inputs.add(at, new Input.LinkDown(inputs.get(at).time(), link));
        }
    }

    /** A tree with chords, some of them parallel, and now and then a node on its own. */
    private static Topology topology(Random random) {
        int linked = 3 + random.nextInt(5);
        List<String> nodes = IntStream.range(0, linked + (random.nextInt(5) == 0 ? 1 : 0))
                .mapToObj(node -> "node " + node)
                .toList();
        List<Link> links = new ArrayList<>();
        for (int link = 1, count = linked + random.nextInt(linked); link < count; link++) {
            int far = link < linked ? link : 1 + random.nextInt(linked - 1);
            links.add(new Link(nodes.get(random.nextInt(far)), nodes.get(far), 100 * (1 + random.nextInt(3))));
        }
        return new Topology("random", nodes, links);
    }

    private static Policy policy(String strategy, Random random) {
        List<String> rsas = Rsa.PROVIDERS.names();
        String rsa = rsas.get(random.nextInt(rsas.size()));
        Map<String, String> parameters = new HashMap<>();
        Strategy.find(strategy).ifPresent(pair -> {
            switch (pair.trigger()) {
                case "periodic" -> parameters.put("interval", "3");
                case "releases" -> parameters.put("releases", "15");
                case "adaptive", "on-demand" -> parameters.put("min-interval", "2");
                default -> {}
            }
            if (pair.planner().endsWith("-ratio")) {
                parameters.put("second-rsa", rsas.get(random.nextInt(rsas.size())));
                parameters.put("move-to-vacancy", String.valueOf(random.nextInt(4) > 0));
            }
            if (Planner.PROVIDERS.get(pair.planner()).isExact()) {
                parameters.replaceAll((name, often) -> String.valueOf(5 * Integer.parseInt(often)));
                parameters.put("time-limit", "1");
            }
            if (pair.planner().equals("fixed-ratio")) {
                parameters.put("ratio", random.nextBoolean() ? "0.5" : "1");
            }
        });
        if (rsa.endsWith("-zba") || parameters.getOrDefault("second-rsa", "").endsWith("-zba")) {
            parameters.put("zones", "1-3");
        }
        Limits tight = new Limits(
                5 + random.nextInt(30),
                random.nextInt(200) * Micros.SECOND,
                random.nextBoolean(),
                IntStream.range(0, REQUESTS / 7).mapToObj(n -> "" + 7 * n).collect(Collectors.toSet()),
                false);
        return new Policy(
                rsa,
                strategy,
                parameters,
                1 + random.nextInt(4),
                random.nextBoolean() ? PathOrder.KM : PathOrder.HOPS,
                3 * Micros.MINUTE,
                random.nextInt(3) == 0 ? tight : Limits.DEFAULT,
                random.nextBoolean() ? SolverDrive.INLINE : SolverDrive.WORKER,
                List.of());
    }
}
